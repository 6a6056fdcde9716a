package dev.splc.json.function;

import dev.splc.json.read.JsonException;
import dev.splc.json.read.JsonInput;
import dev.splc.json.read.JsonReader;
import dev.splc.json.read.TupleReader;
import dev.splc.json.write.JsonOutput;
import dev.splc.json.write.JsonWriter;
import dev.splc.runtime.SplFunction;
import dev.splc.runtime.SplNamespace;
import dev.splc.runtime.pe.OperatorContext;
import dev.splc.runtime.value.RString;
import org.jspecify.annotations.Nullable;

/** From SPL values to JSON text and back. */
@SplNamespace("com.ibm.streamsx.json")
public final class ConversionFunctions {
    private ConversionFunctions() {}

    @SplFunction(value = "<tuple T> rstring tupleToJSON(T value)", doc = "The tuple as a JSON object.")
    @SplFunction(value = "<map M> rstring mapToJSON(M value)", doc = "The map as a JSON object.")
    public static <T> RString write(OperatorContext context, JsonWriter<T> writer, T value) {
        return write(context, writer, value, RString.EMPTY);
    }

    @SplFunction("<tuple T> rstring tupleToJSON(T value, rstring prefixToIgnore)")
    @SplFunction("<map M> rstring mapToJSON(M value, rstring prefixToIgnore)")
    public static <T> RString write(OperatorContext context, JsonWriter<T> writer, T value, RString prefix) {
        JsonOutput out = FunctionState.of(context).output.restart().ignoring(prefix);
        writer.write(out, value);
        return out.text();
    }

    @SplFunction(value = "<string S, any T> rstring toJSON(S key, T value)", doc = "A JSON object with one member.")
    public static <S, T extends @Nullable Object> RString member(
            OperatorContext context, JsonWriter<S> keys, JsonWriter<T> values, S key, T value) {
        return member(context, keys, values, key, value, RString.EMPTY);
    }

    @SplFunction("<string S, any T> rstring toJSON(S key, T value, rstring prefixToIgnore)")
    public static <S, T extends @Nullable Object> RString member(
            OperatorContext context, JsonWriter<S> keys, JsonWriter<T> values, S key, T value, RString prefix) {
        JsonOutput out = FunctionState.of(context).output.restart().ignoring(prefix);
        out.symbol('{');
        keys.write(out, key);
        out.symbol(':');
        values.write(out, value);
        out.symbol('}');
        return out.text();
    }

    @SplFunction(
            value = "<tuple T> T extractFromJSON(rstring jsonString, mutable T value)",
            doc = "Sets the attributes for which the JSON has a member, at any depth, and returns the tuple.")
    public static <T> T extract(OperatorContext context, JsonReader<T> reader, RString text, T value) {
        FunctionState state = FunctionState.of(context);
        JsonInput in = state.extraction;
        try {
            in.begin(text.toBytes(), 0, text.length());
            ((TupleReader<T>) reader).fill(in, value);
            in.finish();
        } catch (JsonException e) {
            state.warnOnce("malformed", "extractFromJSON stopped early: " + e.getMessage());
        }
        JsonException passedOver = in.passedOver();
        if (passedOver != null) {
            state.warnOnce("mismatch", "extractFromJSON passed over a value: " + passedOver.getMessage());
        }
        String remark = in.remark();
        if (remark != null) {
            state.warnOnce(remark, "extractFromJSON: " + remark);
        }
        return reader.type().copy(value);
    }
}
