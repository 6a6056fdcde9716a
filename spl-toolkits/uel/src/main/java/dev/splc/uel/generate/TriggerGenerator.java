package dev.splc.uel.generate;

import com.palantir.javapoet.CodeBlock;
import dev.splc.codegen.spi.OperatorBuilder;
import dev.splc.frontend.source.Span;
import dev.splc.frontend.type.TupleType;
import dev.splc.frontend.type.Type;
import dev.splc.runtime.SplException;
import dev.splc.runtime.value.RString;
import dev.splc.uel.model.AggregateRule;
import dev.splc.uel.model.Filler;
import dev.splc.uel.model.RuleSet;
import dev.splc.uel.model.Term;
import dev.splc.uel.model.TriggerMetrics;
import dev.splc.uel.model.TriggerParameters;
import dev.splc.uel.model.TriggerRule;
import dev.splc.uel.model.UelType;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Writes one Trigger: a method for each aggregate and each trigger, which every event goes through in order. */
public final class TriggerGenerator implements Surroundings {
    private final OperatorBuilder operator;
    private final RuleSet rules;
    private final TupleType event;
    private final SplBridge bridge;
    private final ConstantPool constants;
    private final TermWriter terms;
    private final TimeWriter time;
    private final AggregateWriter aggregates;
    private final @Nullable ProfileWriter profiles;
    private final String failed;
    private final String place;
    private final String error;

    private TriggerGenerator(OperatorBuilder operator) {
        this.operator = operator;
        rules = operator.instance().guest(RuleSet.class);
        event = operator.instance().inputs().get(0).type();
        bridge = new SplBridge(operator.java());
        constants = new ConstantPool(operator);
        terms = new TermWriter(constants, this);
        time = new TimeWriter(operator);
        aggregates = new AggregateWriter(operator, terms, rules.aggregates());
        profiles = rules.profileKeys().isEmpty() ? null : new ProfileWriter(operator, rules.profileKeys());
        failed = operator.name("failed");
        place = operator.name("place");
        error = operator.name("error");
    }

    public static void generate(OperatorBuilder operator) {
        new TriggerGenerator(operator).write();
    }

    private void write() {
        aggregates.open();
        writeFailure();
        Body steps = new Body(operator::name);
        for (AggregateRule rule : rules.aggregates()) {
            Body body = attempt(rule.name());
            aggregates.update(body, rule);
            steps.add(method(
                    "count_" + rule.name().text(), orFail(body, rule.name().text())));
        }
        if (!rules.aggregates().isEmpty()) {
            steps.statement("$N.set($L)", Members.metric(operator, "gauge", TriggerMetrics.KEYS), aggregates.size());
        }
        rules.triggers()
                .forEach(trigger -> steps.add(method("try_" + trigger.name().text(), trigger(trigger))));

        Body onEvent = new Body(operator::name).add(aggregates.reset());
        if (profiles != null) {
            onEvent.add(profiles.reset());
        }
        if (time.isUsed()) {
            onEvent.add(orFail(
                            attempt(operator.instance().spanOf(TriggerParameters.EVENT_TIME))
                                    .add(time.advance()),
                            TriggerParameters.EVENT_TIME)
                    .build());
        }
        operator.onTuple(0, onEvent.add(steps.build()).build());
        constants.finish();
    }

    private Body trigger(TriggerRule trigger) {
        String name = trigger.name().text();
        Body body = attempt(trigger.conditionSpan());
        body.statement("if (!$L) return", terms.code(body, trigger.condition()));
        fill(body, 0, trigger.output(), constants.string(name), CodeBlock.of(""));
        // A failure downstream is none of this rule's.
        return orFail(body, name).add(operator.submit(0, operator.outputShell(0)));
    }

    /** Begins the part of a method in which an evaluation error may arise. */
    private Body attempt(Span start) {
        return new Body(operator::name)
                .statement("$T $N = $S", String.class, place, Members.shortPlace(start))
                .begin("try");
    }

    private Body orFail(Body attempt, String rule) {
        return attempt.next("catch ($T $N)", SplException.class, error)
                .statement("$N($L, $L, $N, $N)", failed, operator.tuple(), constants.string(rule), place, error)
                .statement("return")
                .end();
    }

    private CodeBlock method(String hint, Body body) {
        String name = operator.name(hint);
        operator.method(Members.overEvent(operator, name, body).build());
        return CodeBlock.of("$N($L);\n", name, operator.tuple());
    }

    private void writeFailure() {
        String rule = operator.name("rule");
        Body body = new Body(operator::name)
                .statement("$N.increment()", Members.metric(operator, "counter", TriggerMetrics.ERRORS));
        if (operator.instance().outputs().size() > 1) {
            CodeBlock message = CodeBlock.of("$T.of($N + $S + $N.getMessage())", RString.class, place, ": ", error);
            fill(body, 1, rules.errorOutput(), CodeBlock.of("$N", rule), message);
            body.add(operator.submit(1, operator.outputShell(1)));
        } else {
            body.statement(
                    "throw $T.at($N, $N.getMessage() + $S + $N + $S + $L)",
                    SplException.class,
                    place,
                    error,
                    " in `",
                    rule,
                    "`, for ",
                    operator.tuple());
        }
        operator.method(Members.overEvent(operator, failed, body)
                .addParameter(RString.class, rule)
                .addParameter(String.class, place)
                .addParameter(SplException.class, error)
                .build());
    }

    private void fill(Body body, int port, List<Filler> fillers, CodeBlock rule, CodeBlock message) {
        TupleType type = operator.instance().outputs().get(port).type();
        for (int i = 0; i < fillers.size(); i++) {
            Filler filler = fillers.get(i);
            Type target = type.attribute(i).type();
            CodeBlock value;
            if (filler instanceof Filler.Computed computed) {
                body.statement("$N = $S", place, Members.shortPlace(computed.span()));
                value = bridge.write(
                        body,
                        terms.write(body, computed.value()),
                        computed.value().type(),
                        target);
            } else if (filler instanceof Filler.Copied copied) {
                value = operator.java().attribute(event, operator.tuple(), copied.attribute());
            } else {
                value = switch ((Filler.Known) filler) {
                    case RULE_NAME -> bridge.write(body, new Value(rule, null), UelType.STRING, target);
                    case MESSAGE -> bridge.write(body, new Value(message, null), UelType.STRING, target);
                    case EVENT -> CodeBlock.of("$L.shallowCopy()", operator.tuple());
                    case NULL -> CodeBlock.of("null");
                };
            }
            body.statement("$L = $L", operator.java().attribute(type, operator.outputShell(port), i), value);
        }
    }

    @Override
    public CodeBlock now() {
        return time.now();
    }

    @Override
    public Value attribute(Body body, Term.Attribute attribute) {
        return attribute.ofProfile()
                ? Objects.requireNonNull(profiles).attribute(body, attribute)
                : bridge.read(
                        body,
                        event.attribute(attribute.index()).type(),
                        operator.java().attribute(event, operator.tuple(), attribute.index()));
    }

    @Override
    public Value aggregate(Body body, Term.AggregateRead read) {
        return aggregates.read(body, read);
    }
}
