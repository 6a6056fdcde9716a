package dev.splc.runtime.host;

import static org.assertj.core.api.Assertions.assertThat;

import dev.splc.runtime.binary.ByteOutput;
import dev.splc.runtime.text.TextWriter;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;

class PreloaderTest {
    private static final AtomicBoolean INITIALISED = new AtomicBoolean();

    static final class Member {
        static final boolean WAS_INITIALISED = INITIALISED.getAndSet(true);

        TextWriter writer;
    }

    @Test
    void followsFieldsAndSuperclassesWithoutInitialising() {
        assertThat(new Preloader(PreloaderTest.class).load())
                .contains(Member.class, TextWriter.class, ByteOutput.class)
                .doesNotContain(AtomicBoolean.class)
                .doesNotHaveDuplicates();
        assertThat(INITIALISED).isFalse();
    }
}
