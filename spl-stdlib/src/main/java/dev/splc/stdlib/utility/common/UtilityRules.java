package dev.splc.stdlib.utility.common;

import dev.splc.frontend.graph.OperatorInstance;
import dev.splc.frontend.model.Problems;
import dev.splc.frontend.model.TypeRule;
import dev.splc.frontend.type.Primitive;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Type rules and checks that several utility operators have. */
public final class UtilityRules {
    public static final TypeRule BOOLEAN = TypeRule.of(Primitive.BOOLEAN);
    public static final TypeRule FLOAT64 = TypeRule.of(Primitive.FLOAT64);
    public static final TypeRule RSTRING = TypeRule.of(Primitive.RSTRING);
    public static final TypeRule UINT32 = TypeRule.of(Primitive.UINT32);

    private UtilityRules() {}

    /** Reports a key that differs from another in the number or the types of its parts. */
    public static void requireSameKey(OperatorInstance instance, Problems problems, String model, String parameter) {
        String wanted = types(instance, model);
        String given = types(instance, parameter);
        if (!wanted.equals(given)) {
            problems.error(
                    instance.spanOf(parameter),
                    "`" + parameter + "` must have the types of `" + model + "`, (" + wanted + "), but has (" + given
                            + ")");
        }
    }

    /** Reports each of the parameters that is given after the first. */
    public static void atMostOne(OperatorInstance instance, Problems problems, String... parameters) {
        List<String> given = Stream.of(parameters).filter(instance::has).toList();
        given.stream()
                .skip(1)
                .forEach(extra -> problems.error(
                        instance.spanOf(extra),
                        "`" + extra + "` cannot be given together with `" + given.get(0) + "`"));
    }

    /** Reports one of the two parameters without the other. */
    public static void bothOrNeither(OperatorInstance instance, Problems problems, String first, String second) {
        if (instance.has(first) != instance.has(second)) {
            String given = instance.has(first) ? first : second;
            String missing = instance.has(first) ? second : first;
            problems.error(instance.spanOf(given), "`" + given + "` needs the parameter `" + missing + "`");
        }
    }

    private static String types(OperatorInstance instance, String parameter) {
        return instance.values(parameter).stream()
                .map(value -> value.type().toString())
                .collect(Collectors.joining(", "));
    }
}
