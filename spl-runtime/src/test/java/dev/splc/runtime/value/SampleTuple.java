package dev.splc.runtime.value;

import dev.splc.runtime.collection.ListType;

/** A tuple with only the methods that every tuple class must have. */
final class SampleTuple extends Tuple {
    private static final ListType<Double> READINGS = new ListType<>(Float64Type.INSTANCE);

    static final TupleType<SampleTuple> TYPE = new TupleType<>(
            new SampleTuple(RString.EMPTY, READINGS.defaultValue()),
            new String[] {"site", "readings"},
            RStringType.INSTANCE,
            READINGS);

    private final Object[] attributes;

    private SampleTuple(Object... attributes) {
        this.attributes = attributes.clone();
    }

    @Override
    public TupleType<?> type() {
        return TYPE;
    }

    @Override
    public Tuple shallowCopy() {
        return new SampleTuple(attributes);
    }

    @Override
    public Object get(int index) {
        return attributes[index];
    }

    @Override
    public void set(int index, Object value) {
        attributes[index] = value;
    }
}
