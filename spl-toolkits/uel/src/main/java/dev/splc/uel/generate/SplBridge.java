package dev.splc.uel.generate;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.splc.codegen.spi.JavaCode;
import dev.splc.frontend.type.Primitive;
import dev.splc.frontend.type.Type;
import dev.splc.uel.model.UelType;
import dev.splc.uel.runtime.Conversion;
import dev.splc.uel.runtime.EvaluationError;

/** Writes the conversions between SPL's values and UEL's. */
record SplBridge(JavaCode java) {
    /** The SPL value must be harmless to evaluate again. */
    Value read(Body body, Type type, CodeBlock spl) {
        UelType seen = UelType.of(type).orElseThrow();
        if (type instanceof Type.OptionalType optional) {
            return body.unless(
                    CodeBlock.of("($L == null)", spl),
                    seen,
                    () -> read(body, optional.value(), body.local(java.typeName(optional.value()), "present", spl)));
        } else if (type instanceof Type.CollectionType collection) {
            return readList(body, collection, spl, seen);
        } else if (type == Primitive.TIMESTAMP) {
            return body.computed(seen, CodeBlock.of("$T.toMillis($L)", Conversion.class, spl));
        } else if (type == Primitive.UINT64) {
            return body.computed(seen, CodeBlock.of("$T.fromUnsigned($L)", Conversion.class, spl));
        }
        Type carrier = splCarrier(seen);
        return type.equals(carrier) ? new Value(spl, null) : body.computed(seen, java.cast(type, carrier, spl));
    }

    private Value readList(Body body, Type.CollectionType type, CodeBlock spl, UelType seen) {
        Type asList = new Type.ListType(type.element());
        CodeBlock source = type instanceof Type.ListType
                ? spl
                : body.local(java.typeName(asList), "members", java.cast(type, asList, spl));
        Value list = body.computed(seen, Carriers.newList(seen, CodeBlock.of("$L.size()", source)));
        body.forEach(
                source,
                position -> body.addItem(
                        list.code(),
                        read(
                                body,
                                type.element(),
                                CodeBlock.of("$L.get$L($L)", source, suffix(type.element()), position))));
        return list;
    }

    /** The SPL form of a value, which is null only for an optional. */
    CodeBlock write(Body body, Value value, UelType source, Type target) {
        if (target instanceof Type.OptionalType optional) {
            CodeBlock result = body.local(java.typeName(target), "optional", CodeBlock.of("null"));
            body.begin("if (!$L)", value.nullTest());
            body.statement("$L = $L", result, write(body, value, source, optional.value()))
                    .end();
            return result;
        } else if (target instanceof Type.CollectionType collection) {
            return writeList(body, value.code(), source, collection);
        } else if (target == Primitive.TIMESTAMP) {
            return CodeBlock.of("$T.toTimestamp($L)", Conversion.class, value.code());
        } else if (target.isIntegral() && !target.equals(splCarrier(source))) {
            return writeInteger(value.code(), (Primitive) target);
        }
        return cast(splCarrier(source), target, value.code());
    }

    private CodeBlock writeInteger(CodeBlock value, Primitive target) {
        boolean isSigned = target.family() == Primitive.Family.SIGNED;
        long most = target.bits() == Long.SIZE ? Long.MAX_VALUE : (1L << (target.bits() - (isSigned ? 1 : 0))) - 1;
        return cast(
                Primitive.INT64,
                target,
                CodeBlock.of(
                        "$T.within($L, $LL, $LL, $S)",
                        Conversion.class,
                        value,
                        isSigned ? -most - 1 : 0,
                        most,
                        target));
    }

    private CodeBlock writeList(Body body, CodeBlock list, UelType source, Type.CollectionType target) {
        Type element = target.element();
        Type asList = new Type.ListType(element);
        CodeBlock result = body.local(java.typeName(asList), "items", java.defaultValue(asList));
        body.forEach(list, position -> {
            Value item = Carriers.item(source.item(), list, position);
            if (!(element instanceof Type.OptionalType)) {
                body.statement(
                        "if ($L) throw new $T($S)",
                        item.nullTest(),
                        EvaluationError.class,
                        "a null item cannot go into a " + target);
            }
            body.statement("$L.add$L($L)", result, suffix(element), write(body, item, source.item(), element));
        });
        return cast(asList, target, result);
    }

    private CodeBlock cast(Type from, Type to, CodeBlock value) {
        return from.equals(to) ? value : java.cast(from, to, value);
    }

    /** What the lists of primitives add to the names of their unboxed accessors. */
    private String suffix(Type element) {
        TypeName carrier = java.typeName(element);
        String name = carrier.toString();
        return carrier.isPrimitive() ? Character.toUpperCase(name.charAt(0)) + name.substring(1) : "";
    }

    /** The SPL type that Java holds in the same way. */
    private static Type splCarrier(UelType type) {
        return switch (type.kind()) {
            case NULL, BOOL -> Primitive.BOOLEAN;
            case INT16 -> Primitive.INT16;
            case INT32 -> Primitive.INT32;
            case INT64 -> Primitive.INT64;
            case DOUBLE -> Primitive.FLOAT64;
            case STRING -> Primitive.RSTRING;
        };
    }
}
