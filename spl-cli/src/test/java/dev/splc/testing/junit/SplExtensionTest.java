package dev.splc.testing.junit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class SplExtensionTest {
    @RegisterExtension
    final SplExtension spl = new SplExtension(Path.of("src/test/resources/composites"));

    private RunningComposite shares() {
        return spl.composite("fixture::Shares")
                .input("Count")
                .input("Count")
                .output("Count")
                .output("Count")
                .parameter("total", "12")
                .start();
    }

    @Test
    void timeMovesOnlyWhenTold() {
        RunningComposite shares = shares();
        shares.submit(0, "{n=3}");
        shares.submit(1, Map.of("n", 4));
        assertThat(shares.takeText(0)).containsExactly("{n=4}", "{n=3}");
        shares.advance(Duration.ofMinutes(59));
        assertThat(shares.take(1)).isEmpty();
        shares.advance(Duration.ofMinutes(1));
        assertThat(shares.takeText(1)).containsExactly("{n=3}");
        assertThat(shares.take(0)).isEmpty();
    }

    @Test
    void finishingDrainsWhatIsUnderWay() {
        RunningComposite shares = shares();
        shares.submit(0, "{n=6}");
        shares.submitWindowMarker(0);
        shares.finish();
        assertThat(shares.takeText(1)).containsExactly("{n=6}", RunningComposite.WINDOW_MARKER);
        assertThatThrownBy(() -> shares.submit(0, "{n=1}")).hasMessage("the run has ended");
    }

    @Test
    void aStepWaitsForOtherThreads() {
        RunningComposite wide =
                spl.composite("fixture::Wide").input("Count").output("Count").start();
        for (int n = 0; n < 5; n++) {
            wide.submit(0, Map.of("n", n));
            assertThat(wide.takeText(0)).containsExactly("{n=" + n + "}");
        }
    }

    @Test
    void aSourceNeedsNoInput() {
        RunningComposite ticks = spl.composite("fixture::Ticks")
                .output("Count")
                .submissionValue("n", "7")
                .start();
        ticks.advance(Duration.ofSeconds(2));
        assertThat(ticks.takeText(0)).containsExactly("{n=7}", "{n=7}", "{n=7}");
    }

    @Test
    void mistakesAreLocated() {
        RunningComposite shares = shares();
        assertThatThrownBy(() -> shares.submit(2, "{n=1}")).hasMessageContaining("no input port 2");
        assertThatThrownBy(() -> shares.submit(0, "{m=1}"))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("m=1");
        assertThatThrownBy(() -> shares.submit(0, "{n=0}"))
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining("Fixture.spl:9");
        assertThatThrownBy(() -> spl.composite("fixture::Tiks").output("Count").start())
                .hasMessageContaining("did you mean `Ticks`");
    }
}
