package dev.splc.stdlib.reflective;

import dev.splc.codegen.spi.InvalidDeclaration;
import dev.splc.frontend.model.ParameterModel;
import dev.splc.frontend.model.TypeRule;
import dev.splc.frontend.type.Primitive;
import dev.splc.runtime.time.Timestamp;
import dev.splc.runtime.toolkit.Parameter;
import dev.splc.runtime.toolkit.Row;
import dev.splc.runtime.value.RString;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The parameter that a {@link Parameter} field declares.
 *
 * @param valueClass the Java class of one value
 */
record FieldParameter(ParameterModel model, Class<?> valueClass) {
    private static final Map<Class<?>, TypeRule> TYPES = Map.ofEntries(
            Map.entry(Boolean.class, TypeRule.of(Primitive.BOOLEAN)),
            Map.entry(Integer.class, TypeRule.of(Primitive.INT32)),
            Map.entry(Long.class, TypeRule.of(Primitive.INT64)),
            Map.entry(Float.class, TypeRule.of(Primitive.FLOAT32)),
            Map.entry(Double.class, TypeRule.of(Primitive.FLOAT64)),
            Map.entry(String.class, TypeRule.of(Primitive.RSTRING, Primitive.USTRING)),
            Map.entry(RString.class, TypeRule.of(Primitive.RSTRING)),
            Map.entry(Timestamp.class, TypeRule.of(Primitive.TIMESTAMP)));

    static FieldParameter of(Field field) {
        if (Modifier.isStatic(field.getModifiers()) || Modifier.isFinal(field.getModifiers())) {
            throw new InvalidDeclaration(field.getName(), "a @Parameter field can be neither static nor final");
        }
        Parameter declared = Objects.requireNonNull(field.getAnnotation(Parameter.class));
        Type[] arguments = field.getGenericType() instanceof ParameterizedType generic
                ? generic.getActualTypeArguments()
                : new Type[0];
        boolean isList = field.getType() == List.class && arguments.length == 1;
        boolean isFormula =
                field.getType() == Function.class && arguments.length == 2 && arguments[0].equals(Row.class);
        if (!((isList || isFormula ? arguments[arguments.length - 1] : field.getType()) instanceof Class<?> value)) {
            throw unsupported(field);
        }
        Class<?> boxed = java.lang.invoke.MethodType.methodType(value).wrap().returnType();
        TypeRule rule = isFormula && value == Object.class ? TypeRule.ANY : TYPES.get(boxed);
        ParameterModel model;
        if (value.isEnum() && !isFormula) {
            model = ParameterModel.word(field.getName(), words(value), declared.doc());
        } else if (rule == null) {
            throw unsupported(field);
        } else {
            model = isFormula
                    ? ParameterModel.perTuple(field.getName(), rule, declared.doc())
                            .overPort(0)
                    : ParameterModel.startup(field.getName(), rule, declared.doc());
        }
        model = isList ? model.oneOrMore() : model;
        return new FieldParameter(declared.required() ? model.required() : model, boxed);
    }

    private static List<String> words(Class<?> enumClass) {
        return Stream.of(enumClass.getEnumConstants())
                .map(constant -> ((Enum<?>) constant).name())
                .toList();
    }

    private static InvalidDeclaration unsupported(Field field) {
        return new InvalidDeclaration(
                field.getName(),
                "a @Parameter cannot be a " + field.getGenericType().getTypeName()
                        + "; use boolean, int, long, float, double, String, RString, Timestamp, an enum, a List of"
                        + " one of these, or Function<Row, V>");
    }
}
