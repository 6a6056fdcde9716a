package dev.splc.json.function;

import dev.splc.json.read.Fault;
import dev.splc.json.read.JsonDocument;
import dev.splc.json.read.JsonException;
import dev.splc.json.read.JsonInput;
import dev.splc.json.read.JsonReader;
import dev.splc.runtime.SplException;
import dev.splc.runtime.SplFunction;
import dev.splc.runtime.SplNamespace;
import dev.splc.runtime.pe.OperatorContext;
import dev.splc.runtime.value.IntRef;
import dev.splc.runtime.value.RString;
import dev.splc.runtime.value.ValueType;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Parses a text once, and takes values from it by their paths. The type of the index names the text. */
@SplNamespace("com.ibm.streamsx.json")
@SuppressWarnings("EnumOrdinal") // An SPL enum is its position.
public final class QueryFunctions {
    private static final String PARSE_STATUS = "com.ibm.streamsx.json::JsonParseStatus.status";
    private static final String STATUS = "com.ibm.streamsx.json::JsonStatus.status";

    private QueryFunctions() {}

    @SplFunction(
            value = "<enum E> uint32 parseJSON(rstring jsonString, E jsonIndex)",
            doc = "Parses a text for queryJSON. The result is 0, or else the position of a JsonParseStatus.status.")
    public static int parse(OperatorContext context, ValueType<?> indexType, RString text, int index) {
        JsonException failure = tryParse(context, indexType, text);
        return failure == null ? 0 : faultOf(failure);
    }

    @SplFunction("<enum E> boolean parseJSON(rstring jsonString, mutable " + PARSE_STATUS
            + " status, mutable uint32 offset, E jsonIndex)")
    public static boolean parse(
            OperatorContext context, ValueType<?> indexType, RString text, IntRef status, IntRef offset, int index) {
        JsonException failure = tryParse(context, indexType, text);
        status.setInt(failure == null ? 0 : faultOf(failure));
        offset.setInt(failure == null ? 0 : failure.offset());
        return failure == null;
    }

    @SplFunction(value = "rstring getParseError(" + PARSE_STATUS + " status)", doc = "The status in words.")
    public static RString parseError(int status) {
        return RString.of(Fault.values()[status].text());
    }

    @SplFunction(
            value = "<any T, enum E> T queryJSON(rstring jsonPath, T defaultVal, E jsonIndex)",
            doc =
                    "The value at a path such as /a/0/b in the text that parseJSON last got with this index, or else the default.")
    public static <T extends @Nullable Object> T query(
            OperatorContext context,
            JsonReader<T> reader,
            ValueType<?> indexType,
            RString path,
            T fallback,
            int index) {
        return query(context, reader, indexType, path, fallback, new IntRef(), index);
    }

    @SplFunction(
            "<any T, enum E> T queryJSON(rstring jsonPath, T defaultVal, mutable " + STATUS + " status, E jsonIndex)")
    public static <T extends @Nullable Object> T query(
            OperatorContext context,
            JsonReader<T> reader,
            ValueType<?> indexType,
            RString path,
            T fallback,
            IntRef status,
            int index) {
        FunctionState state = FunctionState.of(context);
        JsonDocument document = state.documents.get(indexType);
        if (document == null) {
            throw new SplException(
                    "queryJSON needs an earlier call of parseJSON in this operator, with the same index of type "
                            + indexType.name());
        }
        JsonPointer pointer = JsonPointer.parse(path);
        JsonInput in = state.query;
        QueryStatus problem = pointer.problem();
        if (problem == null && !document.find(pointer.steps(), in)) {
            problem = QueryStatus.NOT_FOUND;
        } else if (problem == null && in.acceptNull()) {
            problem = QueryStatus.FOUND_NULL;
        } else if (problem == null) {
            try {
                T value = reader.read(in);
                status.setInt(statusOf(in).ordinal());
                return value;
            } catch (SplException doesNotFit) {
                problem = QueryStatus.FOUND_WRONG_TYPE;
            }
        }
        status.setInt(problem.ordinal());
        return reader.type().copy(fallback);
    }

    private static QueryStatus statusOf(JsonInput in) {
        if (in.droppedNull()) {
            return QueryStatus.FOUND_NULL;
        } else if (in.passedOver() != null) {
            return QueryStatus.FOUND_WRONG_TYPE;
        }
        return in.converted() || in.remark() != null ? QueryStatus.FOUND_CAST : QueryStatus.FOUND;
    }

    private static @Nullable JsonException tryParse(OperatorContext context, ValueType<?> indexType, RString text) {
        try {
            FunctionState.of(context)
                    .documents
                    .computeIfAbsent(indexType, first -> new JsonDocument())
                    .parse(text.toBytes());
            return null;
        } catch (JsonException e) {
            return e;
        }
    }

    private static int faultOf(JsonException failure) {
        return Objects.requireNonNull(failure.fault()).ordinal();
    }
}
