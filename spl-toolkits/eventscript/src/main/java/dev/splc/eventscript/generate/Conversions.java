package dev.splc.eventscript.generate;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.splc.codegen.spi.JavaCode;
import dev.splc.eventscript.model.DataType;
import dev.splc.eventscript.model.DataType.Basic;
import dev.splc.eventscript.pipeline.SplTypes;
import dev.splc.eventscript.runtime.Opaque;
import dev.splc.eventscript.runtime.Operations;
import dev.splc.frontend.type.Primitive;
import dev.splc.frontend.type.TupleType;
import dev.splc.frontend.type.Type;
import java.util.List;
import java.util.function.UnaryOperator;

/** Converts between a script's values and SPL's, as {@link SplTypes} allows. A result may share parts with its source. */
public record Conversions(Support support) {
    /** From one type of a script to another that accepts it. */
    CodeBlock widen(DataType from, DataType to, CodeBlock value) {
        return read(SplTypes.of(from), to, value, false);
    }

    /** From a function's result, in which a blob is an object as it stands. */
    CodeBlock readResult(Type from, DataType to, CodeBlock value) {
        return read(from, to, value, false);
    }

    /** From an attribute of an input tuple. */
    public CodeBlock readAttribute(Type from, DataType to, CodeBlock value) {
        return read(from, to, value, true);
    }

    /** From an input tuple, which is only borrowed, so that the result is always new. */
    public CodeBlock readTuple(TupleType from, DataType.Structure to, CodeBlock tuple) {
        return structure(from, to, tuple, true);
    }

    private CodeBlock read(Type from, DataType to, CodeBlock value, boolean wrapsBlobs) {
        JavaCode java = support.java;
        if (from.equals(SplTypes.of(to)) && !(wrapsBlobs && to.holdsObject())) {
            return value;
        }
        if (to == Basic.OBJECT) {
            return CodeBlock.of("$T.wrap($L, $L)", Opaque.class, java.descriptor(from), value);
        }
        if (to instanceof DataType.Structure structure) {
            return structure((TupleType) from, structure, value, wrapsBlobs);
        }
        if (to instanceof DataType.Array array) {
            Type.ListType list = (Type.ListType) from;
            String helper = support.helper(
                    "toArray",
                    List.of(from, to, wrapsBlobs),
                    method -> mapList(
                            method,
                            list,
                            (Type.ListType) SplTypes.of(to),
                            element -> read(list.element(), array.element(), element, wrapsBlobs)));
            return CodeBlock.of("$N($L)", helper, value);
        }
        return java.cast(from, SplTypes.of(to), value);
    }

    private CodeBlock structure(TupleType from, DataType.Structure to, CodeBlock tuple, boolean wrapsBlobs) {
        JavaCode java = support.java;
        String helper = support.helper("toStructure", List.of(from, to, wrapsBlobs), method -> {
            TupleType target = SplTypes.tuple(to);
            begin(method, from, target);
            for (int i = 0; i < target.size(); i++) {
                int index = from.indexOf(target.attribute(i).name());
                CodeBlock attribute = java.attribute(from, CodeBlock.of("source"), index);
                method.addStatement(
                        "$L = $L",
                        java.attribute(target, CodeBlock.of("result"), i),
                        read(from.attribute(index).type(), to.fields().get(i).type(), attribute, wrapsBlobs));
            }
            method.addStatement("return result");
        });
        return CodeBlock.of("$N($L)", helper, tuple);
    }

    /** Statements that fill a tuple's attributes from the fields of those names. They see a machine and a place. */
    public CodeBlock writeFields(DataType.Structure from, CodeBlock structure, TupleType to, CodeBlock tuple) {
        CodeBlock.Builder code = CodeBlock.builder();
        for (int i = 0; i < from.fields().size(); i++) {
            DataType.Field field = from.fields().get(i);
            code.add(writeAttribute(
                    field.type(),
                    support.java.attribute(SplTypes.tuple(from), structure, i),
                    to,
                    tuple,
                    to.indexOf(field.name())));
        }
        return code.build();
    }

    /** A statement that fills one attribute. It sees a machine and a place. */
    public CodeBlock writeAttribute(DataType from, CodeBlock value, TupleType to, CodeBlock tuple, int index) {
        return CodeBlock.of(
                "$L = $L;\n",
                support.java.attribute(to, tuple, index),
                write(from, to.attribute(index).type(), value));
    }

    private CodeBlock write(DataType from, Type to, CodeBlock value) {
        JavaCode java = support.java;
        Type source = SplTypes.of(from);
        if (from == Basic.OBJECT) {
            return CodeBlock.of("$T.unwrap(machine, place, $L, $L)", Opaque.class, java.descriptor(to), value);
        }
        if (source.equals(to) && !from.holdsObject()) {
            return value;
        }
        if (from instanceof Basic && !to.isIntegral()) {
            return java.cast(source, to, value);
        }
        String helper = support.failingHelper("toAttribute", List.of(from, to), method -> {
            if (from instanceof DataType.Array array) {
                Type.ListType list = (Type.ListType) to;
                mapList(
                        method,
                        (Type.ListType) source,
                        list,
                        element -> write(array.element(), list.element(), element));
            } else if (from instanceof DataType.Structure structure) {
                begin(method, source, to)
                        .addCode(writeFields(structure, CodeBlock.of("source"), (TupleType) to, CodeBlock.of("result")))
                        .addStatement("return result");
            } else {
                narrow(method, (Primitive) to);
            }
        });
        return CodeBlock.of("$N(machine, place, $L)", helper, value);
    }

    private void narrow(MethodSpec.Builder method, Primitive to) {
        boolean isSigned = to.family() == Primitive.Family.SIGNED;
        long highest = Long.MAX_VALUE >> Math.max(0, Long.SIZE - to.bits() - (isSigned ? 0 : 1));
        CodeBlock checked = CodeBlock.of(
                "$T.inRange(machine, place, source, $LL, $LL, $S)",
                Operations.class,
                isSigned ? -highest - 1 : 0,
                highest,
                to.toString());
        method.addParameter(long.class, "source")
                .returns(support.java.typeName(to))
                .addStatement("return $L", support.java.cast(Primitive.INT64, to, checked));
    }

    private void mapList(
            MethodSpec.Builder method, Type.ListType from, Type.ListType to, UnaryOperator<CodeBlock> convert) {
        begin(method, from, to)
                .beginControlFlow("for (int i = 0; i < source.size(); i++)")
                .addStatement(
                        "result.$N($L)",
                        support.accessor("add", to.element()),
                        convert.apply(CodeBlock.of("source.$N(i)", support.accessor("get", from.element()))))
                .endControlFlow()
                .addStatement("return result");
    }

    private MethodSpec.Builder begin(MethodSpec.Builder method, Type from, Type to) {
        JavaCode java = support.java;
        return method.addParameter(java.typeName(from), "source")
                .returns(java.typeName(to))
                .addStatement("$T result = $L", java.typeName(to), java.defaultValue(to));
    }
}
