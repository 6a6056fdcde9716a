package dev.splc.vail.value;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An error that a VAIL program can catch. */
public final class VailError extends RuntimeException {
    public static final String CONVERSION = "io.vantiq.type.conversion.failed";
    public static final String OPERAND = "io.vantiq.operand.invalid";
    public static final String ARITHMETIC = "io.vantiq.arithmetic.failed";
    public static final String ARGUMENT = "io.vantiq.argument.invalid";
    public static final String NULL_REFERENCE = "io.vantiq.null.reference";
    public static final String OUT_OF_BOUNDS = "io.vantiq.index.out.of.bounds";
    public static final String MALFORMED = "io.vantiq.text.malformed";
    public static final String LIMIT = "io.vantiq.limit.exceeded";
    public static final String EXECUTION = "io.vantiq.execution.failed";

    private static final long serialVersionUID = 1;

    private final String code;
    private final String text;
    private final transient List<@Nullable Object> params;

    public VailError(String code, String message) {
        this(code, message, List.of());
    }

    /** The message is final: the parameters are only carried along. */
    public VailError(String code, String message, List<? extends @Nullable Object> params) {
        super(message);
        this.code = code;
        this.text = message;
        this.params = new ArrayList<>(params);
    }

    /** An error whose message is a {@link MessageFormat} template. */
    public static VailError formatted(String code, String template, List<@Nullable Object> params) {
        return new VailError(code, Messages.numbered(template, params), params);
    }

    /** The error that an exception object describes, caught earlier or built by hand. */
    public static VailError fromObject(@Nullable Object value) {
        Map<String, @Nullable Object> object = Values.asObject(value, "an exception");
        String code = Values.asString(object.get("code"), "the code of an exception");
        String message = Values.text(Objects.requireNonNullElse(object.get("message"), code));
        List<@Nullable Object> params = Messages.parameters(object.get("params"));
        return Values.isTrue(object.get("isFormatted"))
                ? new VailError(code, message, params)
                : formatted(code, message, params);
    }

    /** Any failure as a VAIL error, with the place where it happened. */
    public static VailError of(RuntimeException failure) {
        if (failure instanceof VailError error) {
            return error;
        }
        VailError error =
                new VailError(EXECUTION, Objects.requireNonNullElse(failure.getMessage(), failure.toString()));
        error.initCause(failure);
        error.setStackTrace(failure.getStackTrace());
        return error;
    }

    public String code() {
        return code;
    }

    @Override
    public String getMessage() {
        return text;
    }

    public List<@Nullable Object> params() {
        return Collections.unmodifiableList(params);
    }

    /** What a catch block sees. */
    public Map<String, @Nullable Object> toObject() {
        return Values.object("code", code, "message", text, "params", new ArrayList<>(params), "isFormatted", true);
    }
}
