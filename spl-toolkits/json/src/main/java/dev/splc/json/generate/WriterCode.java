package dev.splc.json.generate;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.splc.codegen.spi.JavaCode;
import dev.splc.codegen.spi.Specialiser;
import dev.splc.frontend.type.Primitive;
import dev.splc.frontend.type.TupleType;
import dev.splc.frontend.type.Type;
import dev.splc.json.write.JsonOutput;
import dev.splc.json.write.JsonWriter;
import java.util.List;
import java.util.Locale;
import javax.lang.model.element.Modifier;

/** Generates the subclasses of {@link JsonWriter}. */
public final class WriterCode implements Specialiser {
    private static final CodeBlock VALUE = CodeBlock.of("value");

    @Override
    public void specialise(TypeSpec.Builder subclass, Type type, JavaCode java) {
        if (type instanceof TupleType tuple) {
            specialise(subclass, tuple, ClassDraft.allAttributes(tuple), java);
        } else {
            ClassDraft draft = new ClassDraft(subclass, java);
            addWrite(draft, type, write(draft, type, VALUE));
        }
    }

    /** Makes the class a writer of the attributes at those positions. */
    public static void specialise(TypeSpec.Builder subclass, TupleType type, List<Integer> attributes, JavaCode java) {
        ClassDraft draft = new ClassDraft(subclass, java);
        CodeBlock.Builder body = CodeBlock.builder().addStatement("out.symbol('{')");
        for (List<Integer> chunk : ClassDraft.chunks(attributes)) {
            String name = "writeFrom" + chunk.get(0);
            MethodSpec.Builder part =
                    takesValue(MethodSpec.methodBuilder(name).addModifiers(Modifier.PRIVATE), java.typeName(type));
            for (int index : chunk) {
                part.addStatement("out.name($S)", type.attribute(index).name())
                        .addCode(write(draft, type.attribute(index).type(), java.attribute(type, VALUE, index)))
                        .addStatement("out.symbol(',')");
            }
            subclass.addMethod(part.build());
            body.addStatement("$N(out, value)", name);
        }
        addWrite(draft, type, body.addStatement("out.close('}')").build());
    }

    private static void addWrite(ClassDraft draft, Type type, CodeBlock body) {
        draft.extend(JsonWriter.class, type);
        draft.owner.addMethod(takesValue(
                        ClassDraft.override("write", Modifier.PUBLIC),
                        draft.java.typeName(type).box())
                .addCode(body)
                .build());
    }

    private static MethodSpec.Builder takesValue(MethodSpec.Builder method, TypeName type) {
        return method.addParameter(JsonOutput.class, "out").addParameter(type, "value");
    }

    private static CodeBlock write(ClassDraft draft, Type type, CodeBlock value) {
        if (type instanceof Type.OptionalType optional) {
            return CodeBlock.builder()
                    .beginControlFlow("if ($L == null)", value)
                    .addStatement("out.nothing()")
                    .nextControlFlow("else")
                    .add(write(draft, optional.value(), value))
                    .endControlFlow()
                    .build();
        } else if (type instanceof TupleType) {
            return CodeBlock.of("$L.write(out, $L);\n", draft.java.specialised(JsonWriter.class, type), value);
        } else if (type instanceof Type.CollectionType collection) {
            return CodeBlock.of(
                    "$N(out, $L);\n", draft.methodFor(type, method -> collection(draft, collection, method)), value);
        }
        return type instanceof Primitive primitive
                ? primitive(draft, primitive, value)
                : asString(draft.java, type, value);
    }

    private static CodeBlock primitive(ClassDraft draft, Primitive type, CodeBlock value) {
        return switch (type) {
            case BOOLEAN -> CodeBlock.of("out.bool($L);\n", value);
            case INT8, INT16, INT32, INT64, UINT8, UINT16 -> CodeBlock.of("out.integer($L);\n", value);
            case UINT32, UINT64, FLOAT32, FLOAT64, USTRING, TIMESTAMP -> CodeBlock.of("out.$L($L);\n", type, value);
            case INT128, UINT128, FLOAT128, DECIMAL32, DECIMAL64, DECIMAL128 ->
                CodeBlock.of("out.number($L, $L);\n", draft.java.descriptor(type), value);
            default -> asString(draft.java, type, value);
        };
    }

    private static CodeBlock asString(JavaCode java, Type type, CodeBlock value) {
        return type == Primitive.RSTRING || type instanceof Type.BoundedString
                ? CodeBlock.of("out.rstring($L);\n", value)
                : CodeBlock.of("out.rstring($L.toRString($L));\n", java.descriptor(type), value);
    }

    private static void collection(ClassDraft draft, Type.CollectionType type, MethodSpec.Builder method) {
        boolean isMap = type instanceof Type.MapType;
        takesValue(method, draft.java.typeName(type)).addStatement("out.symbol('$L')", isMap ? '{' : '[');
        if (type instanceof Type.ListType) {
            method.beginControlFlow("for (int at = 0; at < value.size(); at++)")
                    .addCode(write(
                            draft, type.element(), CodeBlock.of("value.get$L(at)", draft.carrierWord(type.element()))));
        } else {
            method.beginControlFlow("for (int at = value.firstSlot(); at >= 0; at = value.nextSlot(at))");
            CodeBlock key = slotPart(draft, type.element(), "Key");
            if (type instanceof Type.MapType map) {
                method.addCode(asString(draft.java, map.key(), key))
                        .addStatement("out.symbol(':')")
                        .addCode(write(draft, map.value(), slotPart(draft, map.value(), "Value")));
            } else {
                method.addCode(write(draft, type.element(), key));
            }
        }
        method.addStatement("out.symbol(',')").endControlFlow().addStatement("out.close('$L')", isMap ? '}' : ']');
    }

    private static CodeBlock slotPart(ClassDraft draft, Type type, String part) {
        TypeName carrier = draft.java.typeName(type);
        return CodeBlock.of("value.$LAt(at)", carrier.isPrimitive() ? carrier + part : part.toLowerCase(Locale.ROOT));
    }
}
