package dev.splc.e2e.parallel;

import static org.assertj.core.api.Assertions.assertThat;

import dev.splc.e2e.harness.Spl;
import dev.splc.runtime.pe.View;
import java.util.List;
import org.junit.jupiter.api.Test;

class ViewTest {
    @Test
    void aViewKeepsItsLatestMatchingSamplesAtItsRate() {
        List<View> views = Spl.program("""
                composite Counter(output Out) { graph
                  stream<int32 n, rstring kind> Out = Beacon() { param iterations: 12; period: 0.25;
                    output Out: n = (int32)IterationCount(), kind = IterationCount() % 2ul == 0ul ? "even" : "odd"; }
                }
                composite Main { graph
                  @view(name = getSubmissionTimeValue("title", "odd ones"), port = A, sampleSize = 1, bufferSize = 2,
                    attributes = [n], filter = {attr = kind, expr = "o\\\\w+"}, activateOption = automatic)
                  @view(name = "recent", port = A, sampleSize = 100, bufferTime = 0.6, activateOption = automatic)
                  @view(name = "unseen", port = A, sampleSize = 100, bufferSize = 100)
                  stream<int32 n, rstring kind> A = Counter() {}
                }
                """).runWithViews().get(0).views();
        assertThat(views).extracting(View::name).containsExactly("odd ones", "recent", "unseen");
        assertThat(views.get(0).attributes()).containsExactly("n");
        assertThat(views.get(0).samples())
                .extracting(sample -> sample.tuple().get("n"))
                .containsExactly(5, 9);
        assertThat(views.get(1).samples())
                .extracting(sample -> sample.tuple().get("n"))
                .endsWith(10, 11)
                .doesNotContain(8);
        assertThat(views.get(2).samples()).isEmpty();
    }
}
