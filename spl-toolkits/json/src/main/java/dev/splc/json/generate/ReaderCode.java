package dev.splc.json.generate;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.splc.codegen.spi.JavaCode;
import dev.splc.codegen.spi.Specialiser;
import dev.splc.frontend.type.Primitive;
import dev.splc.frontend.type.TupleType;
import dev.splc.frontend.type.Type;
import dev.splc.json.read.JsonInput;
import dev.splc.json.read.JsonReader;
import dev.splc.json.read.TupleReader;
import dev.splc.runtime.SplException;
import dev.splc.runtime.value.RString;
import java.util.List;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;

/** Generates the subclasses of {@link JsonReader}. */
public final class ReaderCode implements Specialiser {
    private static final CodeBlock TUPLE = CodeBlock.of("tuple");

    @Override
    public void specialise(TypeSpec.Builder subclass, Type type, JavaCode java) {
        if (type instanceof TupleType tuple) {
            specialise(subclass, tuple, ClassDraft.allAttributes(tuple), java);
            return;
        }
        ClassDraft draft = new ClassDraft(subclass, java);
        draft.extend(JsonReader.class, type);
        subclass.addMethod(MethodSpec.constructorBuilder()
                        .addStatement("super($L)", java.descriptor(type))
                        .build())
                .addMethod(ClassDraft.override("read", Modifier.PUBLIC)
                        .returns(java.typeName(type).box())
                        .addParameter(JsonInput.class, "in")
                        .addStatement("return $L", value(draft, type))
                        .build());
    }

    /** Makes the class a {@link TupleReader} of the attributes at those positions. */
    public static void specialise(TypeSpec.Builder subclass, TupleType type, List<Integer> attributes, JavaCode java) {
        ClassDraft draft = new ClassDraft(subclass, java);
        draft.extend(TupleReader.class, type);
        List<List<Integer>> chunks = ClassDraft.chunks(attributes);
        CodeBlock.Builder names = CodeBlock.builder();
        CodeBlock.Builder dispatch =
                CodeBlock.builder().beginControlFlow("switch (index / $L)", ClassDraft.ATTRIBUTES_PER_METHOD);
        for (int i = 0; i < chunks.size(); i++) {
            names.add(
                    ", $S",
                    chunks.get(i).stream()
                            .map(index -> type.attribute(index).name())
                            .collect(Collectors.joining(",")));
            if (chunks.size() > 1) {
                subclass.addMethod(attributeMethod(
                        draft,
                        type,
                        MethodSpec.methodBuilder("readPart" + i).addModifiers(Modifier.PRIVATE),
                        cases(draft, type, chunks.get(i))));
                dispatch.addStatement(
                        "case $1L -> readPart$1L(in, tuple, index % $2L)", i, ClassDraft.ATTRIBUTES_PER_METHOD);
            }
        }
        CodeBlock body = chunks.size() > 1 ? dispatch.endControlFlow().build() : cases(draft, type, attributes);
        subclass.addMethod(MethodSpec.constructorBuilder()
                        .addStatement("super($L$L)", java.descriptor(type), names.build())
                        .build())
                .addMethod(
                        attributeMethod(draft, type, ClassDraft.override("readAttribute", Modifier.PROTECTED), body));
    }

    /** Gives a class the method {@code clear}, which sets the attributes at those positions to their defaults. */
    public static void addClear(TypeSpec.Builder owner, TupleType type, List<Integer> attributes, JavaCode java) {
        MethodSpec.Builder clear = MethodSpec.methodBuilder("clear")
                .addModifiers(Modifier.PROTECTED)
                .addParameter(java.typeName(type), "tuple");
        for (List<Integer> chunk : ClassDraft.chunks(attributes)) {
            String name = "clearFrom" + chunk.get(0);
            MethodSpec.Builder part = MethodSpec.methodBuilder(name)
                    .addModifiers(Modifier.PRIVATE)
                    .addParameter(java.typeName(type), "tuple");
            chunk.forEach(index -> part.addStatement(
                    "$L = $L",
                    java.attribute(type, TUPLE, index),
                    java.defaultValue(type.attribute(index).type())));
            owner.addMethod(part.build());
            clear.addStatement("$N(tuple)", name);
        }
        owner.addMethod(clear.build());
    }

    private static MethodSpec attributeMethod(
            ClassDraft draft, TupleType type, MethodSpec.Builder method, CodeBlock body) {
        return method.addParameter(JsonInput.class, "in")
                .addParameter(draft.java.typeName(type), "tuple")
                .addParameter(int.class, "index")
                .addCode(body)
                .build();
    }

    private static CodeBlock cases(ClassDraft draft, TupleType type, List<Integer> attributes) {
        CodeBlock.Builder code = CodeBlock.builder().beginControlFlow("switch (index)");
        for (int i = 0; i < attributes.size(); i++) {
            Type declared = type.attribute(attributes.get(i)).type();
            Type present = declared instanceof Type.OptionalType optional ? optional.value() : declared;
            CodeBlock field = draft.java.attribute(type, TUPLE, attributes.get(i));
            CodeBlock value = present instanceof TupleType
                    ? CodeBlock.of("$L.replace(in, $L)", draft.java.specialised(JsonReader.class, present), field)
                    : value(draft, present);
            CodeBlock forNull = declared instanceof Type.OptionalType ? CodeBlock.of("null") : field;
            code.addStatement("case $L -> $L = in.acceptNull() ? $L : $L", i, field, forNull, value);
        }
        return code.endControlFlow().build();
    }

    private static CodeBlock value(ClassDraft draft, Type type) {
        if (type instanceof Type.OptionalType optional) {
            return CodeBlock.of("in.acceptNull() ? null : $L", value(draft, optional.value()));
        } else if (type instanceof TupleType) {
            return CodeBlock.of("$L.read(in)", draft.java.specialised(JsonReader.class, type));
        } else if (type instanceof Type.CollectionType collection) {
            return CodeBlock.of("$N(in)", draft.methodFor(type, method -> collection(draft, collection, method)));
        } else if (type instanceof Type.BoundedString bounded) {
            return CodeBlock.of("in.cut(in.rstring(), $L)", bounded.bound());
        }
        return type instanceof Primitive primitive
                ? primitive(draft.java, primitive)
                : CodeBlock.of("in.fromString($L)", draft.java.descriptor(type));
    }

    private static CodeBlock primitive(JavaCode java, Primitive type) {
        long half = 1L << (type.bits() - 1);
        return switch (type) {
            case BOOLEAN -> CodeBlock.of("in.bool()");
            case INT8, INT16, INT32 -> CodeBlock.of("(int) in.integer($L, $L, $S)", -half, half - 1, type);
            case UINT8, UINT16, UINT32 -> CodeBlock.of("(int) in.integer(0, $LL, $S)", 2 * half - 1, type);
            case INT64 -> CodeBlock.of("in.integer($1T.MIN_VALUE, $1T.MAX_VALUE, $2S)", Long.class, type);
            case UINT64, FLOAT32, FLOAT64, RSTRING, USTRING, TIMESTAMP -> CodeBlock.of("in.$L()", type);
            case INT128, UINT128 -> CodeBlock.of("in.wideInteger($L)", java.descriptor(type));
            case FLOAT128, DECIMAL32, DECIMAL64, DECIMAL128 -> CodeBlock.of("in.real($L)", java.descriptor(type));
            default -> CodeBlock.of("in.fromString($L)", java.descriptor(type));
        };
    }

    private static void collection(ClassDraft draft, Type.CollectionType type, MethodSpec.Builder method) {
        JavaCode java = draft.java;
        Type item = type instanceof Type.MapType map ? map.value() : type.element();
        method.returns(java.typeName(type))
                .addParameter(JsonInput.class, "in")
                .addStatement("$T all = $L", java.typeName(type), java.defaultValue(type));
        if (type instanceof Type.MapType) {
            method.beginControlFlow("for (boolean more = in.beginObject(); more; more = in.nextMember())")
                    .addStatement("$T step = in.name()", RString.class);
        } else {
            method.addStatement("boolean more = in.beginArray()")
                    .beginControlFlow("for (int step = 0; more; more = in.nextElement(), step++)");
        }
        if (!(item instanceof Type.OptionalType)) {
            method.beginControlFlow("if (in.dropNull())")
                    .addStatement("continue")
                    .endControlFlow();
        }
        method.addStatement("int mark = in.mark()")
                .beginControlFlow("try")
                .addStatement("$T item = $L", java.typeName(item), value(draft, item))
                .addCode(store(draft, type))
                .nextControlFlow("catch ($T e)", SplException.class)
                .addStatement("in.recover(e, mark, step)")
                .endControlFlow()
                .endControlFlow()
                .addStatement("return all");
    }

    private static CodeBlock store(ClassDraft draft, Type.CollectionType type) {
        if (!(type instanceof Type.MapType map)) {
            return CodeBlock.of(
                    "all.add$L(item);\n", type instanceof Type.ListType ? draft.carrierWord(type.element()) : "");
        }
        CodeBlock key = map.key() == Primitive.RSTRING
                ? CodeBlock.of("step")
                : CodeBlock.of("$L.parse(step)", draft.java.descriptor(map.key()));
        return CodeBlock.of("all.set$LValueAt(all.slotForPut($L), item);\n", draft.carrierWord(map.value()), key);
    }
}
