package dev.splc.frontend.check.operator;

import dev.splc.frontend.ast.Clause;
import dev.splc.frontend.ast.Invocation;
import dev.splc.frontend.check.CheckCode;
import dev.splc.frontend.check.Rejected;
import dev.splc.frontend.check.Reporter;
import dev.splc.frontend.check.composite.Clauses;
import dev.splc.frontend.check.composite.Ports;
import dev.splc.frontend.check.composite.PrimitiveInvocation;
import dev.splc.frontend.check.config.Annotations;
import dev.splc.frontend.check.config.Configs;
import dev.splc.frontend.check.config.ViewAnnotation;
import dev.splc.frontend.check.expression.OperatorSite;
import dev.splc.frontend.check.scope.PortShape;
import dev.splc.frontend.graph.Argument;
import dev.splc.frontend.graph.EventTime;
import dev.splc.frontend.graph.Execution;
import dev.splc.frontend.graph.InputPort;
import dev.splc.frontend.graph.OperatorInstance;
import dev.splc.frontend.graph.OutputPort;
import dev.splc.frontend.graph.Setting;
import dev.splc.frontend.graph.Window;
import dev.splc.frontend.model.Cardinality;
import dev.splc.frontend.model.InputModel;
import dev.splc.frontend.model.OperatorModel;
import dev.splc.frontend.model.OutputModel;
import dev.splc.frontend.model.ParameterModel;
import dev.splc.frontend.model.Problems;
import dev.splc.frontend.source.Span;
import dev.splc.frontend.type.TupleType;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Checks one invocation of a primitive operator. */
public final class InvocationChecker {
    private final PrimitiveInvocation invocation;
    private final Invocation syntax;
    private final OperatorModel model;
    private final Reporter reporter;

    public InvocationChecker(PrimitiveInvocation invocation) {
        this.invocation = invocation;
        this.syntax = invocation.syntax();
        this.model = invocation.model();
        this.reporter = invocation.scope().reporter();
    }

    /** The instance, after each clause has had its errors reported. */
    public OperatorInstance check() {
        requireCount(model.inputs().stream().map(InputModel::cardinality).toList(), true);
        requireCount(model.outputs().stream().map(OutputModel::cardinality).toList(), false);
        List<String> names =
                model.parameters().stream().map(ParameterModel::name).toList();
        Map<String, Clause> given = Clauses.byLabel(
                syntax.parameters(), name -> model.parameter(name).isPresent(), names, model.name(), reporter);
        List<PortShape> inputs = Ports.shapes(syntax, invocation.inputs(), invocation.scope());
        OperatorSite operator = new OperatorSite(model, inputs, outputTypes(inputs));
        InvocationScopes scopes = new InvocationScopes(invocation, operator);

        LogicClause logic = new LogicClause(scopes);
        boolean logicPassed = logic.check(syntax.logic());
        Optional<Map<String, Argument>> arguments =
                Rejected.attempt(() -> new ParameterClause(scopes, syntax).check(given));
        Optional<Map<Integer, Window>> windows = Rejected.attempt(
                () -> new WindowClause(scopes, syntax, given.keySet(), arguments.orElse(Map.of())).check());
        Optional<List<OutputPort>> outputs = Rejected.attempt(() -> new OutputClause(scopes, invocation).check());
        Map<String, Setting> settings =
                Configs.ofInvocation(scopes.ports(), operator).check(syntax.configs());
        Optional<EventTime> eventTime =
                new Annotations(invocation.scope()).checkPrimitiveInvocation(syntax.annotations(), operator.outputs());
        List<Execution.View> views =
                ViewAnnotation.collect(invocation.outputs(), operator.outputs(), settings, reporter);
        if (!logicPassed) {
            throw new Rejected();
        }
        Map<Integer, Window> windowsByPort = windows.orElseThrow(Rejected::new);
        OperatorInstance instance = new OperatorInstance(
                invocation.index(),
                invocation.name(),
                model,
                Rejected.each(inputs, port -> inputPort(port, operator, logic, windowsByPort.get(port.index()))),
                outputs.orElseThrow(Rejected::new),
                arguments.orElseThrow(Rejected::new),
                logic.state(),
                logic.onProcess(),
                invocation.inherited().withInstance(settings).resolved(),
                eventTime.orElse(null),
                invocation.execution().withViews(views),
                syntax.operator().span(),
                null);
        model.rules().check(instance, new ReportedProblems(reporter));
        OperatorModel.GuestAnalysis guest = model.guest();
        return guest == null ? instance : instance.withGuest(new GuestCheck(instance, invocation.scope()).run(guest));
    }

    private void requireCount(List<Cardinality> ports, boolean inputs) {
        int least = Collections.frequency(ports, Cardinality.ONE);
        int most = ports.contains(Cardinality.REPEATED) ? Integer.MAX_VALUE : ports.size();
        Ports.requireCounts(syntax, "`" + model.name() + "`", least, most, inputs, reporter);
    }

    private List<TupleType> outputTypes(List<PortShape> inputs) {
        return Rejected.each(
                IntStream.range(0, invocation.outputs().size()).boxed().toList(), port -> {
                    TupleType declared = invocation.outputs().get(port).type().get();
                    int like = model.output(port).sameTypeAsInput();
                    if (like < 0) {
                        return declared;
                    }
                    PortShape input = inputs.get(like);
                    Ports.requireType(
                            input.type(),
                            declared,
                            "the input `" + input.name() + "`",
                            syntax.outputs().get(port).stream().span(),
                            reporter);
                    return input.type();
                });
    }

    private InputPort inputPort(PortShape port, OperatorSite operator, LogicClause logic, @Nullable Window window) {
        int index = port.index();
        boolean forHistory = model.input(index).windowing() == InputModel.Windowing.HISTORY_ONLY;
        if (window != null && forHistory && operator.historyDepth(index) == 0) {
            throw reporter.reject(
                    CheckCode.CLAUSE_NOT_ALLOWED, window.span(), "`" + model.name() + "` takes no window on this port");
        }
        return new InputPort(
                index,
                port.name(),
                port.type(),
                port.streams().stream()
                        .flatMap(stream -> stream.source().stream())
                        .toList(),
                forHistory ? null : window,
                logic.onTuple(index),
                logic.onPunct(index),
                operator.historyDepth(index),
                operator.tupleChanged(index),
                syntax.inputs().get(index).streams().get(0).span());
    }

    private record ReportedProblems(Reporter reporter) implements Problems {
        @Override
        public void error(Span span, String message) {
            reporter.report(CheckCode.OPERATOR_RULE, span, message);
        }

        @Override
        public void error(Span span, String message, String hint) {
            reporter.report(CheckCode.OPERATOR_RULE, span, message, hint);
        }

        @Override
        public void warning(Span span, String message) {
            reporter.report(CheckCode.OPERATOR_WARNING, span, message);
        }
    }
}
