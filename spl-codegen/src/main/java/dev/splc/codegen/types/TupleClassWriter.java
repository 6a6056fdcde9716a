package dev.splc.codegen.types;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.splc.codegen.syntax.JavaExpr;
import dev.splc.codegen.syntax.Lines;
import dev.splc.codegen.syntax.StringLiterals;
import dev.splc.frontend.ast.BinaryOperator;
import dev.splc.frontend.type.TupleType;
import dev.splc.frontend.type.Type;
import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import dev.splc.runtime.text.TextReader;
import dev.splc.runtime.text.TextWriter;
import dev.splc.runtime.value.Tuple;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;

/** Writes the class of one tuple type: a field for each attribute, and every method as code on those fields. */
final class TupleClassWriter {
    /** A method for more attributes than this is split, so that HotSpot still compiles it. */
    private static final int ATTRIBUTES_PER_METHOD = 200;

    private static final JavaExpr THIS = JavaExpr.of("this");
    private static final JavaExpr THAT = JavaExpr.of("that");
    private static final JavaExpr OUT = JavaExpr.of("out");
    private static final JavaExpr IN = JavaExpr.of("in");

    /** Writes what a method does for one attribute. */
    @FunctionalInterface
    private interface Step {
        void write(Lines lines, int index, Type type, JavaExpr field);
    }

    private final JavaTypes types;
    private final TupleType tuple;
    private final ClassName self;
    private final List<String> fields;
    private final TypeSpec.Builder spec;
    private final List<MethodSpec> parts = new ArrayList<>();

    TupleClassWriter(JavaTypes types, TupleClasses.Layout layout) {
        this.types = types;
        this.tuple = layout.type();
        this.self = layout.className();
        this.fields = layout.fields();
        this.spec = TypeSpec.classBuilder(self).addModifiers(Modifier.FINAL).superclass(Tuple.class);
    }

    TypeSpec write() {
        for (int i = 0; i < tuple.size(); i++) {
            spec.addField(types.typeName(tuple.attribute(i).type()), fields.get(i));
        }
        addConstructors();
        addReflection();
        addCopying();
        addText();
        addBinary();
        addEquality();
        return spec.addMethods(parts).build();
    }

    private void addConstructors() {
        Step defaults = (lines, index, type, field) -> {
            if (Carriers.of(type) == Carriers.Kind.OBJECT || Carriers.isDecimalInLong(type)) {
                lines.assign(field, types.values().defaultValue(type));
            }
        };
        spec.addMethod(MethodSpec.constructorBuilder()
                .addCode(forEach("clear", List.of(), defaults))
                .build());
        spec.addMethod(MethodSpec.constructorBuilder()
                .addModifiers(Modifier.PRIVATE)
                .addParameter(self, "that")
                .addStatement("assignFrom(that)")
                .build());
        if (tuple.size() > 0 && TupleClasses.hasFullConstructor(tuple)) {
            MethodSpec.Builder full = MethodSpec.constructorBuilder();
            for (int i = 0; i < tuple.size(); i++) {
                full.addParameter(types.typeName(tuple.attribute(i).type()), fields.get(i))
                        .addStatement("this.$1L = $1L", fields.get(i));
            }
            spec.addMethod(full.build());
        }
    }

    private void addReflection() {
        Lines descriptor = new Lines().returning(types.descriptors().exact(tuple));
        override("type", types.generic(dev.splc.runtime.value.TupleType.class, tuple), List.of(), descriptor);
        ParameterSpec index = parameter(TypeName.INT, "index");
        Lines get = new Lines().begin("switch (index)");
        Lines set = new Lines().begin("switch (index)");
        for (int i = 0; i < tuple.size(); i++) {
            Type type = tuple.attribute(i).type();
            JavaExpr value = Carriers.of(type) == Carriers.Kind.OBJECT
                    ? types.values().asCarrier(type, JavaExpr.of("value"))
                    : JavaExpr.of("value").castTo(types.typeName(type).box());
            get.statement("case $L: return $L", i, THIS.field(fields.get(i)));
            set.statement("case $L -> $L = $L", i, THIS.field(fields.get(i)), value);
        }
        get.statement("default: throw new $T(index)", IndexOutOfBoundsException.class)
                .end();
        set.statement("default -> throw new $T(index)", IndexOutOfBoundsException.class)
                .end();
        override("get", ClassName.OBJECT, List.of(index), get);
        override("set", TypeName.VOID, List.of(index, parameter(ClassName.OBJECT, "value")), set);
    }

    private void addCopying() {
        override("shallowCopy", self, List.of(), new Lines().returning(JavaExpr.create(self, List.of(THIS))));
        Lines assign = new Lines();
        assign.declare(self, "that", JavaExpr.of("other").castTo(self));
        Step share = (lines, index, type, field) -> lines.assign(field, THAT.field(fields.get(index)));
        assign.add(forEach("assign", List.of(parameter(self, "that")), share));
        override("assignFrom", TypeName.VOID, List.of(parameter(ClassName.get(Tuple.class), "other")), assign);
        Lines copy = new Lines();
        JavaExpr result = copy.declare(self, "copy", JavaExpr.of("shallowCopy()"));
        if (Carriers.hasChangeableParts(tuple)) {
            Step unshare = (lines, index, type, field) -> {
                if (Carriers.isChangeable(type)) {
                    lines.assign(field, types.values().copy(type, field));
                }
            };
            spec.addMethod(MethodSpec.methodBuilder(TupleClasses.UNSHARE)
                    .addCode(forEach(TupleClasses.UNSHARE, List.of(), unshare))
                    .build());
            copy.run(result.call(TupleClasses.UNSHARE));
        }
        override("copy", self, List.of(), copy.returning(result));
    }

    private void addText() {
        List<ParameterSpec> out = List.of(parameter(ClassName.get(TextWriter.class), "out"));
        Step write = (lines, index, type, field) -> {
            String label = (index > 0 ? "," : "") + tuple.attribute(index).name() + "=";
            String method = StandardCharsets.US_ASCII.newEncoder().canEncode(label) ? "writeAscii" : "writeRaw";
            lines.run(OUT.call(method, StringLiterals.of(label)))
                    .run(types.codecs().write(type, field, OUT));
        };
        Lines writing = new Lines().statement("out.writeByte('{')").add(forEach("write", out, write));
        override("write", TypeName.VOID, out, writing.statement("out.writeByte('}')"));
        List<ParameterSpec> in = List.of(parameter(ClassName.get(TextReader.class), "in"));
        Step read = (lines, index, type, field) -> {
            if (index > 0) {
                lines.statement("in.expect(',')");
            }
            lines.run(IN.call(
                            "expectName",
                            StringLiterals.of(tuple.attribute(index).name())))
                    .assign(field, types.codecs().read(type, IN));
        };
        Lines reading = new Lines().statement("in.expect('{')").add(forEach("read", in, read));
        override("read", TypeName.VOID, in, reading.statement("in.expect('}')"));
    }

    private void addBinary() {
        List<ParameterSpec> out = List.of(parameter(ClassName.get(BinaryWriter.class), "out"));
        Step encode = (lines, index, type, field) -> lines.run(types.codecs().encode(type, field, OUT));
        override("encode", TypeName.VOID, out, new Lines().add(forEach("encode", out, encode)));
        List<ParameterSpec> in = List.of(parameter(ClassName.get(BinaryReader.class), "in"));
        Step decode = (lines, index, type, field) ->
                lines.assign(field, types.codecs().decode(type, IN));
        override("decode", TypeName.VOID, in, new Lines().add(forEach("decode", in, decode)));
    }

    private void addEquality() {
        CodeBlock.Builder equal = CodeBlock.builder().add("return other instanceof $T that$>$>", self);
        Lines hash = new Lines().statement("int hash = 1");
        for (int start = 0; start < tuple.size(); start += ATTRIBUTES_PER_METHOD) {
            List<CodeBlock> tests = new ArrayList<>();
            Lines mixing = new Lines();
            write(start, mixing, (lines, index, type, field) -> {
                tests.add(types.comparisons()
                        .apply(BinaryOperator.EQUAL, type, field, THAT.field(fields.get(index)))
                        .code());
                lines.statement("hash = 31 * hash + $L", types.comparisons().hash(type, field));
            });
            CodeBlock all = CodeBlock.join(tests, "\n&& ");
            if (isSplit()) {
                Lines testing = new Lines().statement("return $L", all);
                equal.add(
                        "\n&& $L",
                        part("equal", TypeName.BOOLEAN, List.of(parameter(self, "that")), testing)
                                .code());
                mixing.statement("return hash");
                hash.statement(
                        "hash = $L", part("hash", TypeName.INT, List.of(parameter(TypeName.INT, "hash")), mixing));
            } else {
                equal.add("\n&& $L", all);
                hash.add(mixing.build());
            }
        }
        Lines equality = new Lines().add(equal.add(";\n$<$<").build());
        override("equals", TypeName.BOOLEAN, List.of(parameter(ClassName.OBJECT, "other")), equality);
        override("hashCode", TypeName.INT, List.of(), hash.statement("return hash"));
    }

    private CodeBlock forEach(String name, List<ParameterSpec> parameters, Step step) {
        Lines all = new Lines();
        for (int start = 0; start < tuple.size(); start += ATTRIBUTES_PER_METHOD) {
            Lines lines = isSplit() ? new Lines() : all;
            write(start, lines, step);
            if (isSplit()) {
                all.run(part(name, TypeName.VOID, parameters, lines));
            }
        }
        return all.build();
    }

    private void write(int start, Lines lines, Step step) {
        for (int i = start; i < Math.min(start + ATTRIBUTES_PER_METHOD, tuple.size()); i++) {
            step.write(lines, i, tuple.attribute(i).type(), THIS.field(fields.get(i)));
        }
    }

    private boolean isSplit() {
        return tuple.size() > ATTRIBUTES_PER_METHOD;
    }

    /** Adds a private method, and gives a call that passes on the variables named like its parameters. */
    private JavaExpr part(String name, TypeName result, List<ParameterSpec> parameters, Lines body) {
        MethodSpec method = MethodSpec.methodBuilder(name + "Part" + (parts.size() + 1))
                .addModifiers(Modifier.PRIVATE)
                .returns(result)
                .addParameters(parameters)
                .addCode(body.build())
                .build();
        parts.add(method);
        return JavaExpr.of(
                "$N($L)", method, parameters.stream().map(ParameterSpec::name).collect(Collectors.joining(", ")));
    }

    private void override(String name, TypeName result, List<ParameterSpec> parameters, Lines body) {
        spec.addMethod(MethodSpec.methodBuilder(name)
                .addAnnotation(Override.class)
                .addModifiers(Modifier.PUBLIC)
                .returns(result)
                .addParameters(parameters)
                .addCode(body.build())
                .build());
    }

    private static ParameterSpec parameter(TypeName type, String name) {
        return ParameterSpec.builder(type, name).build();
    }
}
