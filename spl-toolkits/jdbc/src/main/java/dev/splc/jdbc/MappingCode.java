package dev.splc.jdbc;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.splc.codegen.spi.Bindings;
import dev.splc.codegen.spi.JavaCode;
import dev.splc.codegen.spi.OperatorBuilder;
import dev.splc.frontend.graph.OperatorInstance;
import dev.splc.frontend.type.TupleType;
import dev.splc.frontend.type.Type;
import dev.splc.jdbc.run.Column;
import dev.splc.jdbc.run.Mapping;
import dev.splc.jdbc.run.Parameters;
import dev.splc.runtime.value.RString;
import dev.splc.runtime.value.ValueType;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** Generates the {@link Mapping} of one JDBCRun. */
final class MappingCode {
    private final OperatorBuilder operator;
    private final OperatorInstance instance;
    private final JavaCode java;
    private final SqlValueCode values;
    private final TupleType input;

    /** Without an output port, the input's type stands in. */
    private final TupleType output;

    private final CodeBlock tuple;
    private final CodeBlock result;

    MappingCode(OperatorBuilder operator) {
        this.operator = operator;
        instance = operator.instance();
        java = operator.java();
        values = new SqlValueCode(java);
        input = instance.inputs().get(0).type();
        output =
                instance.outputs().isEmpty() ? input : instance.outputs().get(0).type();
        tuple = CodeBlock.of("$N", operator.name("given"));
        result = CodeBlock.of("$N", operator.name("made"));
    }

    /** A class with the input's and the output's as its arguments. */
    TypeName applied(Class<?> generic) {
        return ParameterizedTypeName.get(ClassName.get(generic), java.typeName(input), java.typeName(output));
    }

    /** Adds the class and returns its name. */
    String addClass() {
        String name = operator.name("SqlMapping");
        boolean hasOutput = !instance.outputs().isEmpty();
        List<String> bound = JdbcRules.names(instance, "statementParamAttrs");
        CodeBlock outputNames = (hasOutput ? output.names().stream() : Stream.<String>empty())
                .map(each -> CodeBlock.of("$S", each))
                .collect(CodeBlock.joining(", "));
        TypeSpec.Builder owner = TypeSpec.classBuilder(name)
                .addModifiers(Modifier.PRIVATE, Modifier.FINAL)
                .addSuperinterface(applied(Mapping.class))
                .addMethod(getter(
                        "inputType",
                        ParameterizedTypeName.get(ClassName.get(ValueType.class), java.typeName(input)),
                        java.descriptor(input)))
                .addMethod(getter("parameterCount", TypeName.INT, CodeBlock.of("$L", bound.size())))
                .addMethod(getter(
                        "outputNames",
                        ParameterizedTypeName.get(List.class, String.class),
                        CodeBlock.of("$T.of($L)", List.class, outputNames)))
                .addMethod(bind(bound))
                .addMethod(newOutput())
                .addMethod(read())
                .addMethod(override("submit")
                        .addParameter(java.typeName(output), result.toString())
                        .addCode(hasOutput ? operator.submit(0, result) : CodeBlock.of(""))
                        .build())
                .addMethod(override("submitWindowMarker")
                        .addCode(hasOutput ? operator.submitWindowMarker(0) : CodeBlock.of(""))
                        .build())
                .addMethod(submitFailure());
        addStatement(owner);
        operator.nestedType(owner.build());
        return name;
    }

    private void addStatement(TypeSpec.Builder owner) {
        MethodSpec.Builder method = withTuple(override("statement")).returns(String.class);
        instance.value("statement").ifPresent(sql -> {
            String field = operator.name("sql");
            owner.addField(FieldSpec.builder(String.class, field, Modifier.PRIVATE, Modifier.FINAL)
                    .initializer("$L.toString()", operator.read(sql, Bindings.NONE))
                    .build());
            method.addStatement("return $N", field);
        });
        instance.value("statementAttr")
                .ifPresent(sql -> method.addStatement(
                        "return $L.toString()", operator.read(sql, Bindings.NONE.withTuple(0, tuple))));
        owner.addMethod(method.build());
    }

    private MethodSpec bind(List<String> names) {
        MethodSpec.Builder method = withTuple(override("bind").addParameter(Parameters.class, "parameters"))
                .addException(SQLException.class);
        names.stream()
                .map(input::indexOf)
                .forEach(index -> method.addCode(
                        values.bind(input.attribute(index).type(), java.attribute(input, tuple, index))));
        return method.build();
    }

    private MethodSpec newOutput() {
        MethodSpec.Builder method = withTuple(override("newOutput"))
                .addParameter(boolean.class, "hasRow")
                .returns(java.typeName(output))
                .addStatement("$T $L = $L", java.typeName(output), result, java.defaultValue(output))
                .addCode(copyShared(output, result));
        for (String name : JdbcRules.names(instance, "hasResultSetAttr")) {
            method.addStatement("$L = hasRow", java.attribute(output, result, output.indexOf(name)));
        }
        for (TupleType.Attribute attribute : output.attributes()) {
            if (JdbcRules.isStatus(attribute.type())
                    && JdbcRules.names(instance, "sqlStatusAttr").stream()
                            .anyMatch(name ->
                                    JdbcRules.means(name, instance.outputs().get(0), attribute))) {
                method.addCode(status(
                        output, attribute, Map.of("sqlState", CodeBlock.of("$T.of($S)", RString.class, "00000"))));
            }
        }
        return method.addStatement("return $L", result).build();
    }

    private MethodSpec read() {
        MethodSpec.Builder method = override("read")
                .addParameter(Column.class, "column")
                .addParameter(java.typeName(output), result.toString())
                .addParameter(int.class, "attribute")
                .addException(SQLException.class)
                .beginControlFlow("switch (attribute)");
        for (int index = 0; index < output.size(); index++) {
            Type type = output.attribute(index).type();
            CodeBlock field = java.attribute(output, result, index);
            method.addStatement(
                    "case $L -> $L = column.load() ? $L : $L",
                    index,
                    field,
                    values.read(type),
                    type instanceof Type.OptionalType ? "null" : field);
        }
        return method.endControlFlow().build();
    }

    private MethodSpec submitFailure() {
        MethodSpec.Builder method = withTuple(override("submitFailure"))
                .addParameter(int.class, "sqlCode")
                .addParameter(RString.class, "sqlState")
                .addParameter(RString.class, "sqlMessage");
        if (instance.outputs().size() < 2) {
            return method.build();
        }
        TupleType type = instance.outputs().get(1).type();
        method.addStatement("$T $L = $L", java.typeName(type), result, java.defaultValue(type))
                .addCode(copyShared(type, result));
        for (TupleType.Attribute attribute : type.attributes()) {
            if (JdbcRules.isStatus(attribute.type())) {
                method.addCode(status(
                        type,
                        attribute,
                        Stream.of("sqlCode", "sqlState", "sqlMessage")
                                .collect(Collectors.toMap(name -> name, CodeBlock::of))));
            } else if (attribute.type() instanceof TupleType embedded
                    && !input.attributes().contains(attribute)) {
                method.addCode(copyShared(embedded, java.attribute(type, result, type.indexOf(attribute.name()))));
            }
        }
        return method.addCode(operator.submit(1, result)).build();
    }

    /** Gives an attribute of the result a new status, since it may share one with the input. */
    private CodeBlock status(TupleType owner, TupleType.Attribute attribute, Map<String, CodeBlock> parts) {
        TupleType type = (TupleType) attribute.type();
        CodeBlock target = java.attribute(owner, result, owner.indexOf(attribute.name()));
        CodeBlock.Builder code = CodeBlock.builder().addStatement("$L = $L", target, java.defaultValue(type));
        for (int index = 0; index < type.size(); index++) {
            CodeBlock part = parts.get(type.attribute(index).name());
            if (part != null) {
                code.addStatement("$L = $L", java.attribute(type, target, index), part);
            }
        }
        return code.build();
    }

    private CodeBlock copyShared(TupleType type, CodeBlock target) {
        CodeBlock.Builder code = CodeBlock.builder();
        for (int index = 0; index < type.size(); index++) {
            int source = input.attributes().indexOf(type.attribute(index));
            if (source >= 0) {
                code.addStatement("$L = $L", java.attribute(type, target, index), java.attribute(input, tuple, source));
            }
        }
        return code.build();
    }

    private MethodSpec.Builder withTuple(MethodSpec.Builder method) {
        return method.addParameter(java.typeName(input), tuple.toString());
    }

    private static MethodSpec getter(String name, TypeName type, CodeBlock value) {
        return override(name).returns(type).addStatement("return $L", value).build();
    }

    private static MethodSpec.Builder override(String name) {
        return MethodSpec.methodBuilder(name).addAnnotation(Override.class).addModifiers(Modifier.PUBLIC);
    }
}
