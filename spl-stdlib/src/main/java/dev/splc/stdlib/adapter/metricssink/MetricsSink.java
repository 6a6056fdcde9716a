package dev.splc.stdlib.adapter.metricssink;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.splc.codegen.spi.Bindings;
import dev.splc.codegen.spi.OperatorBuilder;
import dev.splc.codegen.spi.PrimitiveOperator;
import dev.splc.frontend.graph.OperatorInstance;
import dev.splc.frontend.ir.Expr;
import dev.splc.frontend.model.InputModel;
import dev.splc.frontend.model.OperatorModel;
import dev.splc.frontend.model.ParameterModel;
import dev.splc.frontend.model.Problems;
import dev.splc.frontend.model.TypeRule;
import dev.splc.frontend.type.Primitive;
import dev.splc.runtime.pe.Metric;
import dev.splc.runtime.value.RString;
import dev.splc.stdlib.utility.common.UtilityRules;
import java.util.List;

/** Keeps values of the latest tuple in gauges. */
public final class MetricsSink implements PrimitiveOperator {
    private static final TypeRule INT64 = TypeRule.of(Primitive.INT64);
    private static final OperatorModel MODEL = OperatorModel.builder(
                    "spl.adapter", "MetricsSink", "Keeps values of the latest tuple in gauges.")
            .input(InputModel.of("The tuples."))
            .parameter(ParameterModel.perTuple("metrics", INT64, "The value of each gauge.")
                    .oneOrMore()
                    .required())
            .parameter(ParameterModel.startup(
                            "names", UtilityRules.RSTRING, "Their names; by default the text of the expressions.")
                    .oneOrMore())
            .parameter(ParameterModel.startup(
                            "descriptions", UtilityRules.RSTRING, "Their descriptions; empty by default.")
                    .oneOrMore())
            .parameter(
                    ParameterModel.startup("initialValues", INT64, "Their values before the first tuple; 0 by default.")
                            .oneOrMore())
            .rules(MetricsSink::check)
            .build();

    @Override
    public OperatorModel model() {
        return MODEL;
    }

    @Override
    public void generate(OperatorBuilder operator) {
        List<Expr> values = operator.instance().values("metrics");
        CodeBlock.Builder create = CodeBlock.builder();
        CodeBlock.Builder update = CodeBlock.builder();
        for (int index = 0; index < values.size(); index++) {
            Expr value = values.get(index);
            String gauge = operator.field(ClassName.get(Metric.class), "gauge" + index);
            create.add(operator.locate(value.span()))
                    .add(
                            "$N = $T.create($L, $L, $L, $L);\n",
                            gauge,
                            Gauges.class,
                            operator.context(),
                            element(operator, "names", index, text(value.span().text(), value)),
                            element(operator, "descriptions", index, text("", value)),
                            element(operator, "initialValues", index, new Expr.Default(Primitive.INT64, value.span())));
            update.add(operator.locate(value.span()))
                    .add("$N.set($L);\n", gauge, operator.read(value, operator.arriving(0)));
        }
        operator.onOpen(create.build());
        operator.onTuple(0, update.build());
    }

    private static Expr text(String text, Expr at) {
        return new Expr.Constant(Primitive.RSTRING, RString.of(text), at.span());
    }

    private static CodeBlock element(OperatorBuilder operator, String parameter, int index, Expr fallback) {
        OperatorInstance instance = operator.instance();
        return operator.read(
                instance.has(parameter) ? instance.values(parameter).get(index) : fallback, Bindings.NONE);
    }

    private static void check(OperatorInstance instance, Problems problems) {
        int wanted = instance.values("metrics").size();
        for (String parameter : List.of("names", "descriptions", "initialValues")) {
            int given = instance.values(parameter).size();
            if (instance.has(parameter) && given != wanted) {
                problems.error(
                        instance.spanOf(parameter),
                        "`" + parameter + "` must have as many values as `metrics`, " + wanted + ", but has " + given);
            }
        }
    }
}
