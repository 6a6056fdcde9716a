package dev.splc.runtime.host;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class GarbageLimitTest {
    private static final long MEBIBYTE = 1 << 20;
    private final GarbageLimit limit = new GarbageLimit();

    @Test
    void countsGarbageFromTheLastCollection() {
        assertThat(limit.isExceededAt(30 * MEBIBYTE)).isFalse();
        assertThat(limit.isExceededAt(20 * MEBIBYTE)).isFalse();
        assertThat(limit.isExceededAt(55 * MEBIBYTE)).isFalse();
        assertThat(limit.isExceededAt(90 * MEBIBYTE)).isTrue();
    }

    @Test
    void leavesLargeStateAlone() {
        limit.collectedTo(200 * MEBIBYTE);

        assertThat(limit.isExceededAt(900 * MEBIBYTE)).isFalse();
    }
}
