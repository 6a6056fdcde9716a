package dev.splc.eventscript.generate;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.NameAllocator;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.splc.eventscript.model.DataType;
import dev.splc.eventscript.model.Script;
import dev.splc.eventscript.model.Value;
import dev.splc.eventscript.pipeline.SplTypes;
import dev.splc.eventscript.runtime.Instance;
import dev.splc.frontend.type.Type;
import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import javax.lang.model.element.Modifier;

/** The class of a script's instances: a field for each part of the key and each variable. */
final class InstanceClass {
    final ClassName name;
    final Storage storage;
    private final Support support;
    private final Script script;
    private final Map<String, String> variableFields = new HashMap<>();
    private final Map<String, Value> fields = new LinkedHashMap<>();

    InstanceClass(Support support, Script script, String hint) {
        this.support = support;
        this.script = script;
        storage = new Storage(script);
        name = ClassName.get("", support.operator.name(hint));
        for (int i = 0; i < script.key().size(); i++) {
            fields.put(keyField(i), new Value.KeyPart(script.key().get(i), i));
        }
        NameAllocator names = new NameAllocator();
        for (Value.Variable variable : script.variables()) {
            String field = names.newName("var" + Support.word(variable.name()));
            variableFields.put(variable.name(), field);
            fields.put(field, variable);
        }
    }

    static String keyField(int part) {
        return "key" + part;
    }

    String field(Value.Variable variable) {
        return Objects.requireNonNull(variableFields.get(variable.name()));
    }

    /** The hash of a key whose parts are in scope under the names of their fields. */
    CodeBlock hash() {
        CodeBlock hash = CodeBlock.of("0");
        for (int i = 0; i < script.key().size(); i++) {
            CodeBlock part = support.java.hash(SplTypes.of(script.key().get(i)), CodeBlock.of("$N", keyField(i)));
            hash = i == 0 ? part : CodeBlock.of("($L) * 0x9E3779B9 + $L", hash, part);
        }
        return hash;
    }

    TypeSpec write() {
        TypeSpec.Builder type = TypeSpec.classBuilder(name)
                .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
                .superclass(Instance.class);
        MethodSpec.Builder write = MachineClass.override("writeFields").addParameter(BinaryWriter.class, "out");
        MethodSpec.Builder read = MachineClass.override("readFields").addParameter(BinaryReader.class, "in");
        fields.forEach((field, value) -> {
            Type splType = SplTypes.of(value.type());
            TypeName typeName = support.typeName(value.type());
            CodeBlock first = support.defaultValue(value.type());
            CodeBlock saved = CodeBlock.of("$N", field);
            CodeBlock restored = support.java.decode(splType, CodeBlock.of("in"));
            if (storage.isJavaArray(value) && value.type() instanceof DataType.Array array) {
                ArrayCode arrays = new ArrayCode(support);
                typeName = arrays.javaArray(array);
                first = CodeBlock.of("{}");
                saved = arrays.toList(array, saved);
                restored = arrays.toJavaArray(restored);
            }
            type.addField(FieldSpec.builder(typeName, field).initializer(first).build());
            write.addStatement(support.java.encode(splType, saved, CodeBlock.of("out")));
            read.addStatement("$N = $L", field, restored);
        });
        if (script.isGrouped()) {
            read.addStatement("hash = $L", hash());
            List<CodeBlock> parts = IntStream.range(0, script.key().size())
                    .mapToObj(i -> CodeBlock.of(
                            "$L.describe($N)", support.descriptor(script.key().get(i)), keyField(i)))
                    .toList();
            type.addMethod(MachineClass.override("keyText")
                    .returns(String.class)
                    .addStatement("return $T.join($S, $L)", String.class, ", ", CodeBlock.join(parts, ", "))
                    .build());
        }
        return type.addMethod(write.build()).addMethod(read.build()).build();
    }
}
