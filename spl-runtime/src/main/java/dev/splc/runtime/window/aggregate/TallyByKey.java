package dev.splc.runtime.window.aggregate;

import dev.splc.runtime.value.ValueType;

/** A sliding tally for each key, so that the values at a window's extreme are at hand whichever key that is. */
public final class TallyByKey extends Groups<Object, Tally> {
    private final ValueType<?> valueType;

    public TallyByKey(ValueType<?> keyType, ValueType<?> valueType) {
        super(keyType, true);
        this.valueType = valueType;
    }

    @Override
    protected Object key(Object value) {
        throw new IllegalStateException("values are added under their keys");
    }

    @Override
    protected Tally newGroup() {
        return new Tally(valueType, true);
    }
}
