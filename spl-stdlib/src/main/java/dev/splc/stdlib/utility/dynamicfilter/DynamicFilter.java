package dev.splc.stdlib.utility.dynamicfilter;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.splc.codegen.spi.OperatorBuilder;
import dev.splc.codegen.spi.PrimitiveOperator;
import dev.splc.frontend.graph.OperatorInstance;
import dev.splc.frontend.graph.OutputPort;
import dev.splc.frontend.ir.Exprs;
import dev.splc.frontend.model.Cardinality;
import dev.splc.frontend.model.InputModel;
import dev.splc.frontend.model.OperatorModel;
import dev.splc.frontend.model.OutputModel;
import dev.splc.frontend.model.ParameterModel;
import dev.splc.frontend.model.Problems;
import dev.splc.frontend.model.TypeRule;
import dev.splc.stdlib.utility.common.UtilityCode;
import dev.splc.stdlib.utility.common.UtilityRules;
import dev.splc.stdlib.window.KeyCode;

/** Passes the tuples whose key is in a set that other streams change. */
public final class DynamicFilter implements PrimitiveOperator {
    private static final OperatorModel MODEL = OperatorModel.builder(
                    "spl.utility",
                    "DynamicFilter",
                    "Passes the tuples whose key is in a set, at first empty, that other streams change.")
            .input(InputModel.of("The tuples to test."))
            .input(InputModel.of("Keys to add."))
            .input(InputModel.of("Keys to remove.").optional())
            .output(output("The tuples whose key is in the set."))
            .output(output("The other tuples.").optional())
            .parameter(key("key", 0, "The key of a tuple to test.").required())
            .parameter(
                    key("addKey", 1, "The key to add, with the types of `key`.").required())
            .parameter(
                    key("removeKey", 2, "The key to remove, with the types of `key`; needed with a third input port."))
            .rules(DynamicFilter::check)
            .build();

    @Override
    public OperatorModel model() {
        return MODEL;
    }

    @Override
    public void generate(OperatorBuilder operator) {
        OperatorInstance instance = operator.instance();
        KeyCode key = KeyCode.of(operator, instance.values("key"), "key");
        String keys = operator.field(ClassName.get(KeySet.class), "keys");
        operator.onOpen(CodeBlock.of("$N = new $T($L);\n", keys, KeySet.class, key.descriptor()));
        operator.onSnapshot(CodeBlock.of("$N.save(out);\n", keys), CodeBlock.of("$N.restore(in);\n", keys));

        CodeBlock.Builder test = CodeBlock.builder();
        CodeBlock tested = UtilityCode.arrivingKey(operator, 0, key, instance.values("key"), test);
        test.beginControlFlow("if ($N.contains($L))", keys, tested).add(UtilityCode.forward(operator, 0));
        if (instance.outputs().size() > 1) {
            test.nextControlFlow("else").add(UtilityCode.forward(operator, 1));
        }
        operator.onTuple(0, test.endControlFlow().build());

        for (int port = 1; port < instance.inputs().size(); port++) {
            String change = port == 1 ? "add" : "remove";
            CodeBlock.Builder code = CodeBlock.builder();
            CodeBlock changed = UtilityCode.arrivingKey(operator, port, key, instance.values(change + "Key"), code);
            operator.onTuple(
                    port, code.add("$N.$N($L);\n", keys, change, changed).build());
        }
    }

    private static OutputModel output(String doc) {
        return new OutputModel(
                doc, Cardinality.ONE, OutputModel.Punctuation.PRESERVING, OutputModel.Assignments.AUTOMATIC, 0);
    }

    private static ParameterModel key(String name, int port, String doc) {
        return ParameterModel.perTuple(name, TypeRule.ANY, doc).oneOrMore().overPort(port);
    }

    private static void check(OperatorInstance instance, Problems problems) {
        UtilityRules.requireSameKey(instance, problems, "key", "addKey");
        if (instance.has("removeKey")) {
            UtilityRules.requireSameKey(instance, problems, "key", "removeKey");
        } else if (instance.inputs().size() > 2) {
            problems.error(instance.inputs().get(2).span(), "a third input port needs the parameter `removeKey`");
        }
        instance.outputs().stream()
                .flatMap(output -> output.assignments().stream())
                .map(OutputPort.Assignment::value)
                .filter(value -> Exprs.inputPorts(value).stream().anyMatch(port -> port > 0))
                .forEach(value -> problems.error(
                        value.span(), "the output of `DynamicFilter` can use only its first input port"));
    }
}
