package dev.splc.vail.value;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ComparisonTest {
    private static final Instant NOON = Instant.parse("2026-03-01T12:00:00Z");
    private static final List<Object> SAMPLES = Values.array(
            null,
            0L,
            -0.0,
            5L,
            5.0,
            5.5,
            "5",
            "5.0",
            " 5",
            "5.5",
            "five",
            "",
            true,
            false,
            "true",
            "FALSE",
            new BigDecimal("5.00"),
            new BigDecimal("5.5"),
            Currency.parse("EUR:5"),
            Currency.parse("EUR:5.0"),
            Currency.parse("GBP:5"),
            "EUR:5.00",
            NOON,
            NOON.toString(),
            "2026-03-01T13:00:00+01:00",
            NOON.toEpochMilli(),
            Long.MAX_VALUE,
            0x1p63,
            1e20,
            "1.0E20",
            Double.NaN,
            "NaN",
            Double.POSITIVE_INFINITY,
            "Infinity",
            Values.array(5L),
            Values.array(5.0),
            Values.object("a", 1L, "b", 2L),
            Values.object("b", 2.0, "a", 1L),
            new ResourceReference("types", "T"),
            "/types/T",
            Values.object("resource", "types", "resourceId", "T"));

    @Test
    void theLeftOperandDecides() {
        assertThat(Comparison.less(3L, 20L)).isTrue();
        assertThat(Comparison.less("3", 20L)).isFalse();
        assertThat(Comparison.greaterOrEqual(new BigDecimal("7.50"), "7.5")).isTrue();
        assertThat(Comparison.less(Currency.parse("EUR:7"), "EUR:10.00")).isTrue();
        assertThat(Comparison.less(NOON, "2026-03-02")).isTrue();
        assertThat(Comparison.equal(NOON, NOON.toEpochMilli())).isTrue();
        assertThatThrownBy(() -> Comparison.less(1.5, "2")).hasMessageContaining("< cannot be applied");
        assertThatThrownBy(() -> Comparison.less(1L, BigDecimal.TEN))
                .hasMessageEndingWith("put the Decimal on the left");
    }

    @Test
    void nullAndForeignCurrenciesAreUnordered() {
        assertThat(Comparison.lessOrEqual(null, 1L) || Comparison.greaterOrEqual(null, 1L))
                .isFalse();
        Currency euros = Currency.parse("EUR:1");
        assertThat(Comparison.lessOrEqual(euros, "GBP:1") || Comparison.greaterOrEqual(euros, "GBP:1"))
                .isFalse();
        assertThat(Comparison.equal(null, null)).isTrue();
    }

    @Test
    void largeIntegersAreNotRounded() {
        assertThat(Comparison.less(Long.MAX_VALUE, 0x1p63)).isTrue();
        assertThat(Comparison.equal((1L << 53) + 1, 0x1p53)).isFalse();
    }

    @Test
    void equalValuesShareABucket() {
        int pairs = 0;
        for (Object a : SAMPLES) {
            for (Object b : SAMPLES) {
                boolean isRefused = FixedPoint.is(b) && !FixedPoint.is(a);
                if (!isRefused && Comparison.equal(a, b)) {
                    pairs++;
                    assertThat(Comparison.bucket(a)).as("%s and %s", a, b).isEqualTo(Comparison.bucket(b));
                }
            }
        }
        assertThat(pairs).isGreaterThan(2 * SAMPLES.size());
    }

    @Test
    void sortingOrderIsTotal() {
        List<Object> sorted = new ArrayList<>(SAMPLES);
        sorted.sort(Comparison::order);
        for (int i = 0; i < sorted.size(); i++) {
            for (int j = i; j < sorted.size(); j++) {
                assertThat(Comparison.order(sorted.get(i), sorted.get(j))).isNotPositive();
                assertThat(Comparison.order(sorted.get(j), sorted.get(i))).isNotNegative();
            }
        }
    }
}
