package dev.splc.stdlib.utility.charactertransform;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.splc.codegen.spi.Bindings;
import dev.splc.codegen.spi.OperatorBuilder;
import dev.splc.codegen.spi.PrimitiveOperator;
import dev.splc.frontend.graph.OperatorInstance;
import dev.splc.frontend.graph.OutputPort;
import dev.splc.frontend.ir.Expr;
import dev.splc.frontend.ir.Exprs;
import dev.splc.frontend.model.InputModel;
import dev.splc.frontend.model.OperatorModel;
import dev.splc.frontend.model.OutputModel;
import dev.splc.frontend.model.Problems;
import dev.splc.runtime.SplException;
import dev.splc.runtime.value.RString;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Converts the text in blobs from one encoding to another. */
public final class CharacterTransform implements PrimitiveOperator {
    private static final OperatorModel MODEL = OperatorModel.builder(
                    "spl.utility", "CharacterTransform", "Converts the text in blobs from one encoding to another.")
            .input(InputModel.of("The tuples."))
            .output(OutputModel.of(
                    "One tuple for each.", OutputModel.Punctuation.PRESERVING, OutputModel.Assignments.AUTOMATIC))
            .outputFunction(
                    "blob Convert(rstring from, rstring to, blob data)",
                    "The data in the second encoding. The encodings are evaluated once, and a character may span tuples.")
            .outputFunction("<any T> T AsIs(T value)", "The value itself.")
            .rules(CharacterTransform::check)
            .build();

    @Override
    public OperatorModel model() {
        return MODEL;
    }

    @Override
    public void generate(OperatorBuilder operator) {
        Bindings arriving = operator.arriving(0);
        Map<Expr, CodeBlock> conversions = new HashMap<>();
        for (Expr.OutputCall call : conversions(operator.instance())) {
            String converter = addConverter(operator, call);
            conversions.put(
                    call,
                    CodeBlock.of(
                            "$N.convert($L)",
                            converter,
                            operator.read(call.arguments().get(2), arriving)));
        }
        operator.onTuple(0, operator.emit(0, arriving.with(expr -> {
            if (expr instanceof Expr.OutputCall call && call.name().equals("AsIs")) {
                return Optional.of(operator.read(call.arguments().get(0), arriving));
            }
            return expr instanceof Expr.OutputCall ? Optional.ofNullable(conversions.get(expr)) : Optional.empty();
        })));
    }

    private static String addConverter(OperatorBuilder operator, Expr.OutputCall call) {
        String converter = operator.field(ClassName.get(BlobConverter.class), "converter");
        CodeBlock located = operator.locate(call.span());
        operator.onOpen(CodeBlock.of(
                "$L$N = new $T($L, $L);\n",
                located,
                converter,
                BlobConverter.class,
                operator.read(call.arguments().get(0), Bindings.NONE),
                operator.read(call.arguments().get(1), Bindings.NONE)));
        operator.onFinalMarker(0, CodeBlock.of("$L$N.end();\n", located, converter));
        operator.onSnapshot(CodeBlock.of("$N.save(out);\n", converter), CodeBlock.of("$N.restore(in);\n", converter));
        return converter;
    }

    private static List<Expr.OutputCall> conversions(OperatorInstance instance) {
        List<Expr.OutputCall> calls = new ArrayList<>();
        for (OutputPort.Assignment assignment : instance.outputs().get(0).assignments()) {
            Exprs.forEach(assignment.value(), part -> {
                if (part instanceof Expr.OutputCall call && call.name().equals("Convert")) {
                    calls.add(call);
                }
            });
        }
        return calls;
    }

    private static void check(OperatorInstance instance, Problems problems) {
        for (Expr.OutputCall call : conversions(instance)) {
            for (Expr encoding : call.arguments().subList(0, 2)) {
                if (!Exprs.inputPorts(encoding).isEmpty()) {
                    problems.error(
                            encoding.span(),
                            "an encoding of `Convert` cannot use input attributes, since it is evaluated once");
                } else if (encoding instanceof Expr.Constant constant) {
                    try {
                        BlobConverter.charset((RString) constant.value());
                    } catch (SplException e) {
                        problems.error(encoding.span(), String.valueOf(e.getMessage()));
                    }
                }
            }
        }
    }
}
