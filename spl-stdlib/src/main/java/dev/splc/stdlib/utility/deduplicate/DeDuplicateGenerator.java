package dev.splc.stdlib.utility.deduplicate;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.splc.codegen.spi.JavaCode;
import dev.splc.codegen.spi.OperatorBuilder;
import dev.splc.frontend.graph.OperatorInstance;
import dev.splc.frontend.ir.Expr;
import dev.splc.frontend.type.TupleType;
import dev.splc.frontend.type.Type;
import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import dev.splc.runtime.window.KeyTable;
import dev.splc.stdlib.utility.common.UtilityCode;
import dev.splc.stdlib.window.KeyCode;
import dev.splc.stdlib.window.Members;
import java.util.List;
import javax.lang.model.element.Modifier;

/** Writes one DeDuplicate. */
final class DeDuplicateGenerator {
    private final OperatorBuilder operator;
    private final OperatorInstance instance;
    private final JavaCode java;
    private final List<Expr> keyParts;
    private final KeyCode key;
    private final Position position;
    private final ClassName entryClass;
    private final String entry;

    DeDuplicateGenerator(OperatorBuilder operator) {
        this.operator = operator;
        this.instance = operator.instance();
        this.java = operator.java();
        this.keyParts = instance.has("key")
                ? instance.values("key")
                : List.of(new Expr.InputTuple(instance.inputs().get(0).type(), 0, 0, instance.span()));
        this.key = KeyCode.of(operator, keyParts, "key");
        this.position = Position.of(operator);
        this.entryClass = Members.className(operator, "Sighting");
        this.entry = operator.name("sighting");
    }

    void generate() {
        ClassName memoryClass = Members.className(operator, "KeyMemory");
        operator.nestedType(Members.innerClass(entryClass, Members.generic(KeyTable.Entry.class, entryClass))
                .addModifiers(Modifier.STATIC)
                .addField(java.typeName(position.type()), "at")
                .build());
        operator.nestedType(memory(memoryClass));
        String seen = operator.field(memoryClass, "seen");
        operator.onOpen(CodeBlock.of("$N = new $T();\n", seen, memoryClass));
        operator.onSnapshot(CodeBlock.of("$N.save(out);\n", seen), CodeBlock.of("$N.restore(in);\n", seen));

        CodeBlock.Builder code = position.advance().toBuilder();
        CodeBlock arriving = UtilityCode.arrivingKey(operator, 0, key, keyParts, code);
        code.beginControlFlow("if (!$N.isDuplicate($L))", seen, arriving).add(UtilityCode.forward(operator, 0));
        if (instance.outputs().size() > 1) {
            code.nextControlFlow("else").add(UtilityCode.forward(operator, 1));
        }
        operator.onTuple(0, code.endControlFlow().build());
        if (instance.flag("flushOnPunctuation", false)) {
            operator.onWindowMarker(0, CodeBlock.of("$N.clear();\n", seen));
        }
    }

    private TypeSpec memory(ClassName name) {
        CodeBlock stored = CodeBlock.of("$N.at", entry);
        return Members.innerClass(name, Members.generic(Sightings.class, entryClass))
                .addMethod(Members.superConstructor(
                        "$L, $L, $L",
                        key.descriptor(),
                        keyParts.stream().map(Expr::type).anyMatch(DeDuplicateGenerator::mayHoldNaN),
                        instance.flag("resetOnDuplicate", true)))
                .addMethod(Members.supplier("newEntry", entryClass, CodeBlock.of("new $T()", entryClass)))
                .addMethod(overEntry("stamp")
                        .addCode("$L = $L;\n", stored, position.current())
                        .build())
                .addMethod(overEntry("isExpired")
                        .returns(boolean.class)
                        .addCode("return $L;\n", position.exceeds(java, stored))
                        .build())
                .addMethod(overEntry("savePosition")
                        .addParameter(BinaryWriter.class, "out")
                        .addCode("$L;\n", java.encode(position.type(), stored, CodeBlock.of("out")))
                        .build())
                .addMethod(overEntry("restorePosition")
                        .addParameter(BinaryReader.class, "in")
                        .addCode("$L = $L;\n", stored, java.decode(position.type(), CodeBlock.of("in")))
                        .build())
                .build();
    }

    private MethodSpec.Builder overEntry(String method) {
        return Members.override(method).addParameter(entryClass, entry);
    }

    private static boolean mayHoldNaN(Type type) {
        if (type instanceof TupleType tuple) {
            return tuple.attributes().stream().anyMatch(attribute -> mayHoldNaN(attribute.type()));
        } else if (type instanceof Type.MapType map) {
            return mayHoldNaN(map.key()) || mayHoldNaN(map.value());
        } else if (type instanceof Type.CollectionType collection) {
            return mayHoldNaN(collection.element());
        } else if (type instanceof Type.OptionalType optional) {
            return mayHoldNaN(optional.value());
        }
        return type.isNumeric() && !type.isIntegral();
    }
}
