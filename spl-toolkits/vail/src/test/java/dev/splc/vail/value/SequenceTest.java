package dev.splc.vail.value;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SequenceTest {
    @Test
    void stagesRunOnlyAsFarAsAsked() {
        List<Object> seen = new ArrayList<>();
        Sequence endless =
                Sequence.of(() -> Stream.<Object>iterate(1L, n -> (Long) n + 1).iterator());
        Sequence even =
                Sequence.filter(endless, arguments -> seen.add(arguments[0]) && (Long) arguments[0] % 2 == 0, null);
        Sequence tenfold =
                Sequence.map(even, arguments -> (Long) arguments[0] * 10, arguments -> (Long) arguments[0] >= 4);
        assertThat(seen).isEmpty();
        assertThat(tenfold.toList()).containsExactly(20L, 40L);
        assertThat(seen).containsExactly(1L, 2L, 3L, 4L);
    }

    @Test
    void aLoopMayChangeWhatItGoesThrough() {
        Map<String, Object> object = Values.object("a", 1L);
        for (Object entry : Sequence.over(object)) {
            Access.set(object, "copy", Access.get(entry, "value"));
        }
        assertThat(object).isEqualTo(Values.object("a", 1L, "copy", 1L));
        assertThatThrownBy(() -> Sequence.over(1L)).hasMessageEndingWith("not the Integer 1");
    }
}
