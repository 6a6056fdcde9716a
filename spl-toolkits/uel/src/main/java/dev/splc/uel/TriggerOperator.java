package dev.splc.uel;

import dev.splc.codegen.spi.OperatorBuilder;
import dev.splc.codegen.spi.PrimitiveOperator;
import dev.splc.frontend.model.InputModel;
import dev.splc.frontend.model.OperatorModel;
import dev.splc.frontend.model.OutputModel;
import dev.splc.frontend.model.ParameterModel;
import dev.splc.frontend.model.TypeRule;
import dev.splc.frontend.type.Primitive;
import dev.splc.uel.check.UelChecker;
import dev.splc.uel.generate.TriggerGenerator;
import dev.splc.uel.model.TriggerMetrics;
import dev.splc.uel.model.TriggerParameters;

/** {@code spl.uel::Trigger} */
final class TriggerOperator implements PrimitiveOperator {
    @Override
    public OperatorModel model() {
        return OperatorModel.builder(
                        UelToolkit.NAMESPACE,
                        "Trigger",
                        "Runs the WHEN/THEN rules of a UEL file on each event, with profiles and calendar aggregates.")
                .input(InputModel.of("The events."))
                .input(InputModel.of("Profiles; each replaces that of its key.")
                        .optional()
                        .control())
                .output(OutputModel.of(
                        "A tuple for each trigger that fires.",
                        OutputModel.Punctuation.PRESERVING,
                        OutputModel.Assignments.NONE))
                .output(OutputModel.of(
                                "Evaluation errors, with `rule`, `message` and the event. Without this port, one ends the run.",
                                OutputModel.Punctuation.PRESERVING,
                                OutputModel.Assignments.NONE)
                        .optional())
                .parameter(ParameterModel.constant(
                                TriggerParameters.RULES,
                                TypeRule.of(Primitive.RSTRING),
                                "The rules files, or folders of them, relative to this source or the application.")
                        .required()
                        .oneOrMore())
                .parameter(
                        ParameterModel.perTuple(TriggerParameters.KEY, TypeRule.ANY, "What finds an event's profile.")
                                .oneOrMore()
                                .overPort(0))
                .parameter(ParameterModel.perTuple(
                                TriggerParameters.PROFILE_KEY,
                                TypeRule.ANY,
                                "A profile's key. Default: its attributes that are named like `key`.")
                        .oneOrMore()
                        .overPort(ParameterModel.LAST_PORT))
                .parameter(ParameterModel.perTuple(
                                TriggerParameters.REMOVE_PROFILE,
                                TypeRule.of(Primitive.BOOLEAN),
                                "Whether a tuple on port 1 removes its key's profile.")
                        .overPort(ParameterModel.LAST_PORT))
                .parameter(ParameterModel.perTuple(
                                TriggerParameters.EVENT_TIME,
                                TypeRule.of(Primitive.TIMESTAMP, Primitive.INT64, Primitive.FLOAT64),
                                "The event's time; an int64 is milliseconds since 1970, a float64 seconds. Default: the stream's `@eventTime`, or else the clock.")
                        .overPort(0))
                .parameter(ParameterModel.startup(
                        TriggerParameters.TIME_ZONE,
                        TypeRule.of(Primitive.RSTRING),
                        "The zone of the calendar, such as `Europe/Paris`. Default: the clock's."))
                .metric(TriggerMetrics.ERRORS, "Evaluation errors.")
                .metric(TriggerMetrics.KEYS, "Keys for which aggregates are held.")
                .metric(TriggerMetrics.PROFILES, "Profiles that are held.")
                .guest(UelChecker::rules)
                .build();
    }

    @Override
    public void generate(OperatorBuilder operator) {
        TriggerGenerator.generate(operator);
    }
}
