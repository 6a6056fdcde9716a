package dev.splc.runtime.collection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.splc.runtime.value.Float64Type;
import dev.splc.runtime.value.IntType;
import dev.splc.runtime.value.LongType;
import dev.splc.runtime.value.UStringType;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SplListTest {
    private static final ListType<Integer> INTS = new ListType<>(IntType.INT32);

    @Property(tries = 300, seed = "1")
    void editsLikeAnArrayListCutToTheBound(@ForAll long seed, @ForAll boolean bounded) {
        int bound = bounded ? 11 : CollectionType.UNBOUNDED;
        checkEdits(new ListType<>(LongType.INT64, bound), i -> (long) i, new Random(seed));
        checkEdits(new ListType<>(UStringType.INSTANCE, bound), Integer::toString, new Random(seed));
    }

    private static <T> void checkEdits(ListType<T> type, IntFunction<T> elements, Random random) {
        SplList<T> list = type.defaultValue();
        List<T> model = new ArrayList<>();
        for (int step = 0; step < 40; step++) {
            int from = random.nextInt(model.size() + 1);
            int to = from + random.nextInt(model.size() - from + 1);
            T element = elements.apply(step);
            switch (random.nextInt(4)) {
                case 0 -> {
                    list.add(element);
                    model.add(element);
                }
                case 1 -> {
                    list.insert(from, element);
                    model.add(from, element);
                }
                case 2 -> {
                    list.insertCopies(to, list, from, to);
                    model.addAll(to, List.copyOf(model.subList(from, to)));
                }
                default -> {
                    list.removeRange(from, to);
                    model.subList(from, to).clear();
                }
            }
            model.subList(Math.min(type.bound(), model.size()), model.size()).clear();
            assertThat(list.toJavaList()).isEqualTo(model);
        }
    }

    @Test
    void indicesAreCheckedAndSlicesClamped() {
        IntList list = IntList.of(INTS, 4, 5);
        assertThatThrownBy(() -> list.getInt(50)).hasMessage("index 50 is outside a list of 2 elements");
        assertThatThrownBy(() -> list.setInt(-1, 0)).hasMessage("index -1 is outside a list of 2 elements");
        assertThat(list.slice(1, Long.MAX_VALUE)).hasToString("[5]");
        assertThat(list.slice(7, 3)).hasToString("[]");
    }

    @Test
    void aBoundedListIsCheckedAgainstItsBound() {
        IntList list = IntList.of(new ListType<>(IntType.INT32, 4), 9);
        assertThat(list.getInt(3)).isZero();
        assertThat(list.size()).isOne();
        list.setInt(2, 8);
        assertThat(list).hasToString("[9,0,8]");
        assertThatThrownBy(() -> list.getInt(4)).hasMessage("index 4 is outside a list with a bound of 4");
    }

    @Test
    void copiesShareNothingChangeable() {
        ObjectList<SplList<Integer>> nested = new ObjectList<>(new ListType<>(INTS, 3));
        nested.getForUpdate(1).add(1);
        SplList<SplList<Integer>> copy = nested.copy();
        nested.get(1).add(2);
        assertThat(copy).hasToString("[[],[1]]");
        assertThat(nested).hasToString("[[],[1,2]]");
    }

    @Test
    void sortsByTheElementType() {
        IntList unsigned = IntList.of(new ListType<>(IntType.UINT32), -1, 3);
        unsigned.sort();
        assertThat(unsigned).hasToString("[3,4294967295]");
        DoubleList floats = DoubleList.of(new ListType<>(Float64Type.INSTANCE), Double.NaN, 0.0, -0.0, -1);
        floats.sort();
        assertThat(floats).hasToString("[-1,0,-0,nan]");
    }
}
