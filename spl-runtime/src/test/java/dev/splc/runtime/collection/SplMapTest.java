package dev.splc.runtime.collection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.splc.runtime.value.BooleanType;
import dev.splc.runtime.value.Float32Type;
import dev.splc.runtime.value.Float64Type;
import dev.splc.runtime.value.IntType;
import dev.splc.runtime.value.LongType;
import dev.splc.runtime.value.OptionalType;
import dev.splc.runtime.value.RString;
import dev.splc.runtime.value.RStringType;
import dev.splc.runtime.value.UStringType;
import dev.splc.runtime.value.ValueType;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class SplMapTest {
    @Property(tries = 60, seed = "1")
    void editsLikeALinkedHashMap(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 120) int keyCount, @ForAll boolean bounded) {
        int bound = bounded ? 20 : CollectionType.UNBOUNDED;
        checkEdits(IntType.INT32, i -> i << 20, keyCount, bound, seed);
        checkEdits(Float32Type.INSTANCE, i -> i / 4f, keyCount, bound, seed);
        checkEdits(RStringType.INSTANCE, i -> RString.of("k".repeat(i)), keyCount, bound, seed);
        // Short strings that differ only in their length, or only in their second word.
        checkEdits(
                RStringType.INSTANCE,
                i -> RString.of("\0".repeat(i % 16) + (i < 16 ? "" : i / 16)),
                keyCount,
                bound,
                seed);
        // "Aa" and "BB" have one hash, which makes long runs in the index.
        checkEdits(
                UStringType.INSTANCE,
                i -> Integer.toBinaryString(i).replace("0", "Aa").replace("1", "BB"),
                keyCount,
                bound,
                seed);
        checkEdits(new OptionalType<>(LongType.INT64), i -> i == 0 ? null : Long.valueOf(i), keyCount, bound, seed);
    }

    private static <K> void checkEdits(ValueType<K> keyType, IntFunction<K> keys, int keyCount, int bound, long seed) {
        Random random = new Random(seed);
        SplMap<K, String> map = new MapType<>(keyType, UStringType.INSTANCE, bound).defaultValue();
        Map<K, String> model = new LinkedHashMap<>();
        for (int step = 0; step < 600; step++) {
            K key = keys.apply(random.nextInt(keyCount));
            assertThat(map.contains(key)).isEqualTo(model.containsKey(key));
            if (random.nextInt(300) == 0) {
                map.clear();
                model.clear();
            } else if (random.nextInt(10) < (step / 150 % 2 == 0 ? 2 : 9)) {
                map.remove(key);
                model.remove(key);
            } else {
                map.put(key, "v" + step);
                model.put(key, "v" + step);
                if (model.size() > bound) {
                    model.remove(model.keySet().iterator().next());
                }
            }
            if (step % 25 == 0) {
                map = map.copy();
                Map<K, String> seen = new LinkedHashMap<>();
                for (int slot = map.firstSlot(); slot >= 0; slot = map.nextSlot(slot)) {
                    seen.put(map.keyAt(slot), map.get(map.keyAt(slot)));
                }
                assertThat(List.copyOf(seen.entrySet())).isEqualTo(List.copyOf(model.entrySet()));
                assertThat(map.size()).isEqualTo(model.size());
            }
        }
    }

    @Test
    void aQueueOfKeysReusesItsSlots() {
        SplSet<Long> set = new SplSet<>(new SetType<>(LongType.INT64));
        for (long key = 0; key < 100_000; key++) {
            set.add(key);
            set.remove(key - 10);
        }
        assertThat(set.longKeyAt(set.firstSlot())).isEqualTo(99_990);
        assertThat(set.slotOf(99_999L)).isBetween(9, 40);
    }

    @Test
    void equalityAndHashIgnoreOrder() {
        MapType<Integer, Boolean> type = new MapType<>(IntType.INT8, BooleanType.INSTANCE);
        SplMap<Integer, Boolean> map = type.parse(RString.of("{1:true,2:false}"));
        SplMap<Integer, Boolean> reordered = type.parse(RString.of("{2:false,1:true}"));
        assertThat(map)
                .isEqualTo(reordered)
                .hasSameHashCodeAs(reordered)
                .isNotEqualTo(type.parse(RString.of("{1:false,2:true}")));
        SetType<Integer> sets = new SetType<>(IntType.INT8);
        SplSet<Integer> set = sets.parse(RString.of("{3,4}"));
        assertThat(sets.parse(RString.of("{4,3}"))).isEqualTo(set).hasSameHashCodeAs(set);
        assertThat(sets.parse(RString.of("{4,5}"))).isNotEqualTo(set);
    }

    @Test
    void bothZerosAreOneKeyAndSoAreAllNans() {
        SplSet<Double> set = new SplSet<>(new SetType<>(Float64Type.INSTANCE));
        for (double key : new double[] {-0.0, 0.0, Double.NaN, Math.copySign(Double.NaN, -1)}) {
            set.add(key);
        }
        assertThat(set).hasToString("{-0,nan}");
    }

    @Test
    void valuesAreReachedUnboxedAndAMissingKeyIsNamed() {
        SplMap<RString, Long> counts = new SplMap<>(new MapType<>(RStringType.INSTANCE, LongType.INT64));
        counts.setLongValueAt(counts.slotForPut(RString.of("owl")), 3);
        assertThat(counts.longValueAt(counts.requireSlot(RString.of("owl")))).isEqualTo(3);
        assertThatThrownBy(() -> counts.get(RString.of("elk"))).hasMessage("key \"elk\" is not in a map of 1 entry");
    }

    @Test
    void threadsMayReadAFrozenMapTogether() {
        SplMap<Integer, Integer> map = new SplMap<>(new MapType<>(IntType.INT32, IntType.INT32));
        for (int key = 0; key < 64; key++) {
            map.put(key, -key);
        }
        assertThat(IntStream.range(0, 1_000_000)
                        .parallel()
                        .map(i -> i % 64)
                        .allMatch(key -> map.contains(key) && map.intValueAt(map.requireSlot(key)) == -key))
                .isTrue();
    }
}
