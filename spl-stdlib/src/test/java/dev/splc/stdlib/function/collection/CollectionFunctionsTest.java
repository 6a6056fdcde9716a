package dev.splc.stdlib.function.collection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.splc.runtime.collection.BooleanList;
import dev.splc.runtime.collection.IntList;
import dev.splc.runtime.collection.ListType;
import dev.splc.runtime.collection.MapType;
import dev.splc.runtime.collection.SplList;
import dev.splc.runtime.collection.SplMap;
import dev.splc.runtime.collection.SplSet;
import dev.splc.runtime.value.Blob;
import dev.splc.runtime.value.BooleanType;
import dev.splc.runtime.value.Float32Type;
import dev.splc.runtime.value.Float64Type;
import dev.splc.runtime.value.IntType;
import dev.splc.runtime.value.UStringType;
import org.junit.jupiter.api.Test;

class CollectionFunctionsTest {
    private static final ListType<Integer> INTS = new ListType<>(IntType.INT32);

    private static IntList ints(int... values) {
        return IntList.of(INTS, values);
    }

    private static SplSet<Integer> set(int... values) {
        return SetFunctions.toSet(ints(values));
    }

    @Test
    void rangesExcludeTheirEnd() {
        assertThat(SequenceFunctions.range(3)).hasToString("[0,1,2]");
        assertThat(SequenceFunctions.range(4, 4)).hasToString("[]");
        assertThat(SequenceFunctions.range(4, 3, 5)).hasToString("[]");
        assertThat(SequenceFunctions.range(7, 1, -3)).hasToString("[7,4]");
        assertThat(SequenceFunctions.range(Integer.MIN_VALUE, Integer.MAX_VALUE, Integer.MAX_VALUE))
                .hasToString("[-2147483648,-1,2147483646]");
        assertThat(SequenceFunctions.indices(ints(8, 8))).hasToString("[0,1]");
        assertThatThrownBy(() -> SequenceFunctions.range(1, 9, 0)).hasMessage("the range from 1 to 9 has a step of 0");
    }

    @Test
    void sequencesCountInTheirType() {
        assertThat(SequenceFunctions.makeSequence(IntType.UINT8, 254, 3)).hasToString("[254,255,0]");
        assertThat(SequenceFunctions.makeSequence(Float64Type.INSTANCE, 1.0, 3, -0.5))
                .hasToString("[1,0.5,0]");
        assertThat(SequenceFunctions.makeStringSequence(UStringType.INSTANCE, "n", 2))
                .hasToString("[\"n0\",\"n1\"]");
    }

    @Test
    void insertClampsAndRemoveIgnoresBadIndices() {
        IntList list = ints(1, 2, 3, 4);
        assertThat(ListEditFunctions.insert(list, 9, -5)).hasToString("[9,1,2,3,4]");
        assertThat(ListEditFunctions.insertAll(list, ints(8, 9), 50)).hasToString("[1,2,3,4,8,9]");
        assertThat(ListEditFunctions.remove(list, 1, 2)).hasToString("[1,4]");
        assertThat(ListEditFunctions.remove(list, 2, Integer.MAX_VALUE)).hasToString("[1,2]");
        assertThat(ListEditFunctions.remove(list, -1)).isEqualTo(list);
        assertThat(ListEditFunctions.removeIndices(list, ints(3, 0, 77))).hasToString("[2,3]");
        assertThat(ListEditFunctions.reverse(list)).hasToString("[4,3,2,1]");
        assertThat(ListEditFunctions.reverse(ints())).hasToString("[]");
        assertThat(list).hasToString("[1,2,3,4]");
    }

    @Test
    void concatIsUnboundedAndConcatMIsNot() {
        IntList bounded = IntList.of(new ListType<>(IntType.INT32, 3), 1, 2);
        assertThat(ListEditFunctions.concat(bounded, bounded)).hasToString("[1,2,1,2]");
        ListEditFunctions.concatM(bounded, bounded);
        assertThat(bounded).hasToString("[1,2,1]");
    }

    @Test
    void whatIsStoredOrReturnedIsACopy() {
        IntList inner = ints(1);
        SplList<SplList<Integer>> list = new ListType<>(INTS).defaultValue();
        SplMap<SplList<Integer>, SplList<Integer>> map = new MapType<>(INTS, INTS).defaultValue();
        ListEditFunctions.appendM(list, inner);
        MapFunctions.insertM(map, inner, inner);
        inner.addInt(2);
        SplSet<SplList<Integer>> set = SetFunctions.toSet(list);
        MapFunctions.keys(map).get(0).clear();
        ListSelectionFunctions.at(list, ints(0)).get(0).clear();
        list.get(0).add(3);
        assertThat(list).hasToString("[[1,3]]");
        assertThat(map).hasToString("{[1]:[1]}");
        assertThat(set).hasToString("{[1]}");
    }

    @Test
    void selectsElements() {
        IntList digits = SequenceFunctions.range(10);
        assertThat(ListSelectionFunctions.slice(digits, -2, 4)).hasToString("[0,1]");
        assertThat(ListSelectionFunctions.slice(digits, 1, 3, 2)).hasToString("[1,4,7]");
        assertThat(ListSelectionFunctions.slice(digits, 3, 9, 1, 1)).hasToString("[3,4,6,7,9]");
        assertThat(ListSelectionFunctions.slice(digits, -7, 4, 1, 1)).hasToString("[0,2,3]");
        assertThatThrownBy(() -> ListSelectionFunctions.slice(digits, 0, 1, -1)).hasMessageContaining("not -1 and 0");
        assertThat(ListSelectionFunctions.at(digits, ints(5, -1, 10, 2))).hasToString("[5,2]");
        BooleanList mask = BooleanList.of(new ListType<>(BooleanType.INSTANCE), true, false);
        assertThat(ListSelectionFunctions.selectFromList(mask, ints(1, 2), ints(3, 4)))
                .hasToString("[1,4]");
        assertThatThrownBy(() -> ListSelectionFunctions.selectFromList(mask, ints(1), ints(3, 4)))
                .hasMessageContaining("2, 1 and 2");
    }

    @Test
    void findsElementsAndRuns() {
        IntList list = ints(5, 6, 7, 5, 6);
        assertThat(ListSearchFunctions.find(list, 5)).hasToString("[0,3]");
        assertThat(ListSearchFunctions.findOf(list, ints(7, 6))).hasToString("[1,2,4]");
        assertThat(ListSearchFunctions.findNotOf(list, ints(7, 6))).hasToString("[0,3]");
        assertThat(ListSearchFunctions.findFirst(list, 6, 2)).isEqualTo(4);
        assertThat(ListSearchFunctions.findFirst(list, 0)).isEqualTo(-1);
        assertThat(ListSearchFunctions.findLast(list, 5, 99)).isEqualTo(3);
        assertThat(ListSearchFunctions.findFirstRun(list, ints(5, 6), 1)).isEqualTo(3);
        assertThat(ListSearchFunctions.findLastRun(list, ints(5, 6), 3)).isZero();
        assertThat(ListSearchFunctions.findFirstOf(list, ints(7, 6))).isOne();
        assertThat(ListSearchFunctions.findFirstNotOf(list, ints(5, 6))).isEqualTo(2);
        assertThat(ListSearchFunctions.findLastOf(list, ints(7), -1)).isEqualTo(-1);
        assertThat(ListSearchFunctions.findLastNotOf(list, ints(6), 99)).isEqualTo(3);
    }

    @Test
    void sortsStablyAndCompares() {
        assertThat(SortFunctions.sort(ints(3, -1, 2))).hasToString("[-1,2,3]");
        assertThat(SortFunctions.sortIndices(ints(4, 1, 4, 1))).hasToString("[1,3,0,2]");
        assertThat(SortFunctions.lexicographicalCompare(ints(1, 9), ints(2))).isEqualTo(-1);
        assertThat(SortFunctions.lexicographicalCompare(ints(1, 9), ints(1))).isOne();
        assertThat(SortFunctions.pairwiseCompare(ints(1, 5, 9, 0), ints(5, 5, 5)))
                .hasToString("[-1,0,1]");
        assertThat(SortFunctions.compareEachTo(ints(1, 9), 5)).hasToString("[-1,1]");
        assertThat(SortFunctions.compareToEach(5, ints(1, 9))).hasToString("[1,-1]");
        assertThat(SortFunctions.pairwiseMax(ints(1, 9, 4), ints(5, 5))).hasToString("[5,9]");
        assertThat(SortFunctions.pairwiseMin(ints(1, 9), ints(5, 5, 4))).hasToString("[1,5]");
    }

    @Test
    void combinesSetsInFirstSeenOrder() {
        assertThat(SetFunctions.setUnion(set(3, 1), set(2, 3))).hasToString("{3,1,2}");
        assertThat(SetFunctions.setIntersection(set(3, 1, 2), set(2, 3))).hasToString("{3,2}");
        assertThat(SetFunctions.setDifference(set(3, 1), set(2, 3))).hasToString("{1}");
        assertThat(SetFunctions.remove(SetFunctions.insert(set(3, 1), 4), 3)).hasToString("{1,4}");
        assertThat(SetFunctions.countDistinct(ints(2, 2, 5))).isEqualTo(2);
    }

    @Test
    void unboxedOverloadsKeepEachCarrier() {
        SplMap<Integer, Float> floats = new MapType<>(IntType.INT32, Float32Type.INSTANCE).defaultValue();
        MapFunctions.insertM(floats, -1, 0.5f);
        MapFunctions.insertM(floats, 2, 1f);
        MapFunctions.insertM(floats, -1, 2.5f);
        CollectionFunctions.removeM(floats, 2);
        assertThat(floats).hasToString("{-1:2.5}");
        assertThat(CollectionFunctions.has(floats, -1)).isTrue();
        SplMap<Double, Integer> ints = new MapType<>(Float64Type.INSTANCE, IntType.INT32).defaultValue();
        MapFunctions.insertM(ints, 0.25, 7);
        assertThat(MapFunctions.remove(MapFunctions.insert(ints, 1.0, 8), 0.25)).hasToString("{1:8}");
        assertThat(ints).hasToString("{0.25:7}");
    }

    @Test
    void growsAndClearsBlobs() {
        Blob blob = new Blob();
        ListEditFunctions.appendByte(blob, 255);
        ListEditFunctions.appendBytes(blob, ints(1, 16));
        assertThat(blob).hasToString("ff0110");
        CollectionFunctions.clearM(blob);
        assertThat(CollectionFunctions.blobSize(blob)).isZero();
    }
}
