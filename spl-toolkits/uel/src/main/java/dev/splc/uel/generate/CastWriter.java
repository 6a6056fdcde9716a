package dev.splc.uel.generate;

import com.palantir.javapoet.CodeBlock;
import dev.splc.uel.model.UelType;
import dev.splc.uel.runtime.Conversion;

/** Writes casts and coercions. */
final class CastWriter {
    private CastWriter() {}

    static Value convert(Body body, Value value, UelType source, UelType target) {
        if (source.equals(UelType.NULL)) {
            return new Value(Carriers.blank(target), CodeBlock.of("true"));
        } else if (source.isList()) {
            return Carriers.items(source) == Carriers.items(target)
                    ? value
                    : body.unless(
                            value.isNull(),
                            target,
                            () -> body.computed(
                                    target, CodeBlock.of("$L.widen($L)", value.code(), Carriers.itemsCode(target))));
        } else if (source.coercesTo(target)) {
            boolean sameCarrier = Carriers.of(source).equals(Carriers.of(target));
            return sameCarrier
                    ? value
                    : new Value(CodeBlock.of("(($T) $L)", Carriers.of(target), value.code()), value.isNull());
        }
        return body.unless(value.isNull(), target, () -> body.computed(target, cast(value.code(), source, target)));
    }

    private static CodeBlock cast(CodeBlock value, UelType source, UelType target) {
        if (!target.isInteger()) {
            return CodeBlock.of(
                    "$T.$L($L)",
                    Conversion.class,
                    target.equals(UelType.STRING) ? "toString" : "parse" + target,
                    value);
        }
        CodeBlock whole = source.isInteger()
                ? value
                : CodeBlock.of(
                        "$T.$L($L, $S)",
                        Conversion.class,
                        source.isNumber() ? "truncate" : "parseInteger",
                        value,
                        target);
        if (target.equals(UelType.INT64)) {
            return whole;
        }
        Class<?> range = target.equals(UelType.INT32) ? Integer.class : Short.class;
        return CodeBlock.of(
                "(int) $1T.within($2L, $3T.MIN_VALUE, $3T.MAX_VALUE, $4S)", Conversion.class, whole, range, target);
    }
}
