package dev.splc.stdlib.reflective;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.splc.codegen.spi.Bindings;
import dev.splc.codegen.spi.JavaCode;
import dev.splc.codegen.spi.OperatorBuilder;
import dev.splc.frontend.graph.InputPort;
import dev.splc.frontend.graph.OperatorInstance;
import dev.splc.frontend.graph.OutputPort;
import dev.splc.frontend.ir.Expr;
import dev.splc.frontend.model.InputModel;
import dev.splc.frontend.type.Primitive;
import dev.splc.frontend.type.TupleType;
import dev.splc.runtime.pe.OperatorContext;
import dev.splc.runtime.pe.Punctuation;
import dev.splc.runtime.toolkit.OperatorDriver;
import dev.splc.runtime.value.Tuple;
import dev.splc.runtime.window.TupleQueue;
import dev.splc.stdlib.window.Members;
import dev.splc.stdlib.window.WindowCode;
import dev.splc.stdlib.window.WindowRules;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** The Java that ties one instance to its {@link OperatorDriver}. */
final class DriverCode {
    private final OperatorBuilder operator;
    private final OperatorInstance instance;
    private final JavaCode java;
    private final Class<?> type;
    private final List<FieldParameter> parameters;
    private final String driver;
    private final String tuple;

    DriverCode(OperatorBuilder operator, Class<?> type, List<FieldParameter> parameters) {
        this.operator = operator;
        this.instance = operator.instance();
        this.java = operator.java();
        this.type = type;
        this.parameters = parameters;
        this.driver = operator.field(ClassName.get(OperatorDriver.class), "driver");
        this.tuple = operator.name("passed");
    }

    void generate() {
        CodeBlock.Builder open =
                CodeBlock.builder().add("$L = new $T($L);\n", driver, driverClass(), operator.context());
        parameters.stream()
                .filter(parameter -> instance.has(parameter.model().name()))
                .forEach(parameter -> open.add(set(parameter)));
        operator.onOpen(open.add(call("open()")).build());
        operator.onClose(CodeBlock.of("if ($L != null) {\n$>$L$<}\n", driver, call("close()")));
        operator.onSnapshot(call("save(out)"), call("restore(in)"));
        operator.onCheckpointComplete(call("checkpointComplete()"));
        if (instance.inputs().isEmpty()) {
            operator.activity("produce", call("produce()"));
        }
        for (InputPort input : instance.inputs()) {
            int port = input.index();
            operator.onTuple(port, call("onTuple($L, $L)", port, operator.tuple()));
            if (instance.model().input(port).windowing() == InputModel.Windowing.REQUIRED) {
                window(input);
            }
            operator.onWindowMarker(port, call("onPunctuation($L, $T.WINDOW_MARKER)", port, Punctuation.class));
            operator.onFinalMarker(port, call("onPunctuation($L, $T.FINAL_MARKER)", port, Punctuation.class));
        }
    }

    private CodeBlock call(String format, Object... arguments) {
        return CodeBlock.of("$L$L.$L;\n", operator.locate(instance.span()), driver, CodeBlock.of(format, arguments));
    }

    private ClassName driverClass() {
        ClassName name = Members.className(operator, "Driver");
        String port = operator.name("port");
        String context = operator.name("ownContext");
        CodeBlock.Builder send = CodeBlock.builder();
        CodeBlock.Builder mark = CodeBlock.builder();
        for (OutputPort output : instance.outputs()) {
            CodeBlock typed = CodeBlock.of("(($T) $L)", java.typeName(output.type()), tuple);
            String guarded = "if ($L == $L) {\n$>$L$<}\n";
            send.add(guarded, port, output.index(), operator.submit(output.index(), typed));
            mark.add(guarded, port, output.index(), operator.submitWindowMarker(output.index()));
        }
        operator.nestedType(Members.innerClass(name, ClassName.get(OperatorDriver.class))
                .addMethod(MethodSpec.constructorBuilder()
                        .addParameter(OperatorContext.class, context)
                        .addCode(
                                "super($L, $T.class, $L, $L);\n",
                                context,
                                type,
                                descriptors(instance.inputs().stream().map(InputPort::type)),
                                descriptors(instance.outputs().stream().map(OutputPort::type)))
                        .build())
                .addMethod(Members.override("send")
                        .addParameter(int.class, port)
                        .addParameter(Tuple.class, tuple)
                        .addCode(throughOwnMethod("sendTuple", send.build(), port, true))
                        .build())
                .addMethod(Members.override("sendWindowMarker")
                        .addParameter(int.class, port)
                        .addCode(throughOwnMethod("sendMarker", mark.build(), port, false))
                        .build())
                .build());
        return name;
    }

    /** Inside the driver's class, its members would hide the operator's of the same name. */
    private CodeBlock throughOwnMethod(String hint, CodeBlock statements, String port, boolean takesTuple) {
        String name = operator.name(hint);
        MethodSpec.Builder method = MethodSpec.methodBuilder(name)
                .addModifiers(Modifier.PRIVATE)
                .addParameter(int.class, port)
                .addCode(statements);
        operator.method((takesTuple ? method.addParameter(Tuple.class, tuple) : method).build());
        return CodeBlock.of("$L($L);\n", name, takesTuple ? port + ", " + tuple : port);
    }

    private CodeBlock descriptors(Stream<TupleType> types) {
        return CodeBlock.of("$T.of($L)", List.class, types.map(java::descriptor).collect(CodeBlock.joining(", ")));
    }

    private CodeBlock set(FieldParameter parameter) {
        String name = parameter.model().name();
        Stream<CodeBlock> values =
                switch (parameter.model().kind()) {
                    case WORD -> instance.words(name).stream().map(word -> CodeBlock.of("$S", word));
                    case PER_TUPLE -> instance.values(name).stream().map(value -> formula(parameter, value));
                    default -> instance.values(name).stream().map(value -> plain(parameter, value, Bindings.NONE));
                };
        return CodeBlock.of(
                "$L$L.set($S, $L);\n",
                operator.locate(instance.spanOf(name)),
                driver,
                name,
                values.collect(CodeBlock.joining(", ")));
    }

    private CodeBlock plain(FieldParameter parameter, Expr value, Bindings bindings) {
        CodeBlock carrier = java.copy(value.type(), operator.read(value, bindings));
        return parameter.valueClass() == String.class && value.type() != Primitive.USTRING
                ? CodeBlock.of("($L).toString()", carrier)
                : carrier;
    }

    private CodeBlock formula(FieldParameter parameter, Expr value) {
        String method = operator.name(parameter.model().name() + "Of");
        TypeName input = java.typeName(instance.inputs().get(0).type());
        operator.method(MethodSpec.methodBuilder(method)
                .addModifiers(Modifier.PRIVATE)
                .returns(Object.class)
                .addParameter(input, tuple)
                .addCode(operator.locate(value.span()))
                .addCode("return $L;\n", plain(parameter, value, Members.bind(0, tuple)))
                .build());
        ClassName name = Members.className(operator, "Formula");
        operator.nestedType(Members.innerClass(name, ClassName.get(OperatorDriver.Formula.class))
                .addMethod(MethodSpec.constructorBuilder()
                        .addCode("$L.super();\n", driver)
                        .build())
                .addMethod(Members.override("evaluate")
                        .returns(Object.class)
                        .addParameter(Tuple.class, tuple)
                        .addCode("return $L(($T) $L);\n", method, input, tuple)
                        .build())
                .build());
        return CodeBlock.of("new $T()", name);
    }

    private void window(InputPort input) {
        int port = input.index();
        TypeName contents = Members.generic(TupleQueue.class, java.typeName(input.type()));
        WindowCode window = new WindowCode(operator, port, contents);
        ClassName name = Members.className(operator, "Handler");
        String batch = operator.name("batch");
        if (instance.flag(WindowRules.FLUSH_ON_FINAL.name(), false)) {
            window.option("flushOnFinal");
        }
        window.addHandler(Members.innerClass(name, window.handlerType())
                .addMethod(Members.supplier(
                        "newContents", contents, CodeBlock.of("new $T($L)", contents, java.descriptor(input.type()))))
                .addMethod(Members.override("fire")
                        .addParameter(contents, batch)
                        .addCode(call("onWindow($L, $L)", port, batch))
                        .build())
                .addMethod(Members.override("fireEmpty")
                        .addCode(call("onWindow($L, null)", port))
                        .build()));
        window.insertArrivals();
        window.open(CodeBlock.of("new $T()", name), "nCurrentPartitions" + (port == 0 ? "" : port));
    }
}
