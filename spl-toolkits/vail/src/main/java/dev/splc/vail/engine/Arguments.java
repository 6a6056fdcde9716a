package dev.splc.vail.engine;

import dev.splc.vail.value.Sequence;
import dev.splc.vail.value.VailError;
import dev.splc.vail.value.Values;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The actual parameters of a call, all positional or all named. */
public final class Arguments {
    private final @Nullable Object[] positional;
    private final Map<String, @Nullable Object> named;
    private final boolean isJson;

    private Arguments(@Nullable Object[] positional, Map<String, @Nullable Object> named, boolean isJson) {
        this.positional = positional;
        this.named = named;
        this.isJson = isJson;
    }

    public static Arguments positional(@Nullable Object... values) {
        return new Arguments(values, Map.of(), false);
    }

    public static Arguments named(Map<String, @Nullable Object> values) {
        return new Arguments(new Object[0], values, false);
    }

    /** The same values as the JSON of a request, which has more ways to write a DateTime. */
    public Arguments asJson() {
        return new Arguments(positional, named, true);
    }

    /** An object of the named ones, or an array. */
    public Object toValue() {
        return named.isEmpty() ? Values.array(positional) : named;
    }

    /** One converted value for each parameter of the procedure. */
    @Nullable
    Object[] bind(Procedure procedure, boolean byValue) {
        List<Parameter> parameters = procedure.parameters();
        if (positional.length > parameters.size()) {
            throw new VailError(
                    "io.vantiq.procedure.parameter.count",
                    procedure.name() + " takes at most " + parameters.size() + " arguments, but got "
                            + positional.length);
        }
        for (String name : named.keySet()) {
            if (parameters.stream().noneMatch(parameter -> parameter.name().equals(name))) {
                throw new VailError(
                        "io.vantiq.procedure.parameter.unknown", procedure.name() + " has no parameter " + name);
            }
        }
        @Nullable Object[] bound = new Object[parameters.size()];
        for (int i = 0; i < bound.length; i++) {
            Parameter parameter = parameters.get(i);
            Object given = valueOf(procedure, parameter, i);
            Object value = isJson ? parameter.type().readEpochTimes(given) : given;
            if (value instanceof Sequence) {
                throw new VailError(
                        "io.vantiq.procedure.parameter.sequence",
                        subject(procedure, parameter) + " cannot take a sequence");
            }
            bound[i] =
                    parameter.type().convert(byValue ? Values.copy(value) : value, () -> subject(procedure, parameter));
        }
        return bound;
    }

    private @Nullable Object valueOf(Procedure procedure, Parameter parameter, int position) {
        Supplier<@Nullable Object> defaultValue = parameter.defaultValue();
        if (position < positional.length) {
            return positional[position];
        } else if (named.containsKey(parameter.name())) {
            return named.get(parameter.name());
        } else if (defaultValue != null) {
            return defaultValue.get();
        } else if (parameter.isRequired()) {
            throw new VailError(
                    "io.vantiq.procedure.parameter.required", subject(procedure, parameter) + " is required");
        }
        return null;
    }

    private static String subject(Procedure procedure, Parameter parameter) {
        return "parameter " + parameter.name() + " of " + procedure.name();
    }
}
