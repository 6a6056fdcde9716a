package dev.splc.eventscript.operator;

import dev.splc.codegen.spi.OperatorBuilder;
import dev.splc.codegen.spi.PrimitiveOperator;
import dev.splc.eventscript.diagnostic.EventScriptCode;
import dev.splc.eventscript.pipeline.Pipeline;
import dev.splc.frontend.graph.OperatorInstance;
import dev.splc.frontend.model.GuestContext;
import dev.splc.frontend.model.InputModel;
import dev.splc.frontend.model.OperatorModel;
import dev.splc.frontend.model.OutputModel;
import dev.splc.frontend.model.ParameterModel;
import dev.splc.frontend.model.TypeRule;
import dev.splc.frontend.type.Primitive;
import java.util.Optional;

/** Runs scripts inside an SPL graph, with a port for each event. */
public final class GraphOperator implements PrimitiveOperator {
    static final String IDLE_TIME_OUT = "idleTimeOut";

    @Override
    public OperatorModel model() {
        return Scripts.model(
                        "EventScript",
                        "Matches a regular expression with actions against events; see [EventScript](eventscript.md).")
                .input(InputModel.of("The input event that has the name of the port's alias, or else of its stream.")
                        .repeated())
                .output(OutputModel.of(
                                "The output event of that name. A port `Errors` gets `$error`.",
                                OutputModel.Punctuation.FREE,
                                OutputModel.Assignments.NONE)
                        .repeated())
                .parameter(ParameterModel.startup(
                        IDLE_TIME_OUT,
                        TypeRule.of(Primitive.FLOAT64),
                        "After how many seconds without an event of its own a group is dropped; by default never."))
                .guest(GraphOperator::analyze)
                .build();
    }

    private static Optional<Pipeline> analyze(OperatorInstance instance, GuestContext context) {
        Optional<Pipeline> compiled = Scripts.compile(instance, context);
        compiled.ifPresent(pipeline -> {
            new Ports(instance, pipeline).check(context::report);
            if (instance.has(IDLE_TIME_OUT) && !pipeline.hasGroups()) {
                context.report(EventScriptCode.BAD_GROUP.at(
                        instance.spanOf(IDLE_TIME_OUT), "only groups expire, and the script has no group clause"));
            }
        });
        return compiled;
    }

    @Override
    public void generate(OperatorBuilder operator) {
        new GraphGenerator(operator).generate();
    }
}
