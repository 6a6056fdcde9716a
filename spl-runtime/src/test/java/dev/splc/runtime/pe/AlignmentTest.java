package dev.splc.runtime.pe;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class AlignmentTest {
    private static final Thread OTHER = new Thread("other");

    /** The other streams move by a fixed step during each nap. */
    private static final class Others extends Alignment {
        private final long step;
        private long time;
        int naps;

        Others(long step) {
            this.step = step;
            reached(0, OTHER);
        }

        @Override
        void nap() {
            naps++;
            time += step;
            reached(time, OTHER);
        }
    }

    @Test
    void aLeaderWaitsUntilTheOthersCatchUp() {
        Others others = new Others(10);
        others.await(0);
        assertThat(others.naps).isZero();
        others.await(35);
        assertThat(others.naps).isEqualTo(4);
    }

    @Test
    void aWaitIsBounded() {
        Others others = new Others(1);
        others.await(1_000_000);
        assertThat(others.naps).isEqualTo(Alignment.MOST_NAPS);
    }

    @Test
    void othersThatStandStillAreWaitedForOnceUntilTheyMove() {
        Others others = new Others(0);
        others.await(100);
        others.await(200);
        assertThat(others.naps).isEqualTo(Alignment.STALLED_NAPS);
        others.reached(1, OTHER);
        others.await(300);
        assertThat(others.naps).isEqualTo(2 * Alignment.STALLED_NAPS);
    }

    @Test
    void aThreadDoesNotWaitForItself() {
        Others others = new Others(1);
        others.reached(5, Thread.currentThread());
        others.await(100);
        assertThat(others.naps).isZero();
    }

    @Test
    void aStreamExpectsOthersToHaveReachedAnEarlierWatermarkOfItsOwn() {
        Alignment.Pace pace = new Alignment.Pace();
        assertThat(LongStream.rangeClosed(1, 3L * Alignment.LEAD)
                        .map(pace::expectation)
                        .filter(time -> time > 0))
                .containsExactly((long) Alignment.LEAD, 2L * Alignment.LEAD);
    }
}
