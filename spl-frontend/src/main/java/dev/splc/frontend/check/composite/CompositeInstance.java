package dev.splc.frontend.check.composite;

import dev.splc.frontend.ast.Clause;
import dev.splc.frontend.ast.Definition;
import dev.splc.frontend.ast.Invocation;
import dev.splc.frontend.ast.Name;
import dev.splc.frontend.ast.QualifiedName;
import dev.splc.frontend.ast.TypeSyntax;
import dev.splc.frontend.check.CheckCode;
import dev.splc.frontend.check.Lazy;
import dev.splc.frontend.check.Rejected;
import dev.splc.frontend.check.Reporter;
import dev.splc.frontend.check.config.Annotations;
import dev.splc.frontend.check.config.Configs;
import dev.splc.frontend.check.config.ExecutionAnnotations;
import dev.splc.frontend.check.config.ParallelAnnotation;
import dev.splc.frontend.check.config.RegionAnnotations;
import dev.splc.frontend.check.config.ViewAnnotation;
import dev.splc.frontend.check.expression.TypeResolver;
import dev.splc.frontend.check.scope.Enums;
import dev.splc.frontend.check.scope.Origin;
import dev.splc.frontend.check.scope.PortShape;
import dev.splc.frontend.check.scope.Scope;
import dev.splc.frontend.check.scope.StreamNode;
import dev.splc.frontend.check.scope.Symbol;
import dev.splc.frontend.graph.Execution;
import dev.splc.frontend.graph.InputPort;
import dev.splc.frontend.graph.Setting;
import dev.splc.frontend.source.Span;
import dev.splc.frontend.type.TupleType;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One expansion of a composite: declares its names, then expands the invocations of its graph. */
final class CompositeInstance {
    private static final int DEEPEST_NESTING = 200;

    /**
     * What an invocation gives to the composite; the main composite has none.
     *
     * @param scope where the names in its parameters are resolved
     */
    record Call(
            Invocation syntax,
            Scope scope,
            List<PortShape> inputs,
            List<StreamNode> outputs,
            CompositeInstance caller,
            Execution execution) {}

    private final Symbol.Composite composite;
    private final Definition.Composite definition;
    private final Expansion expansion;
    private final @Nullable Call call;
    private final String name;
    private final Scope scope;
    private final Map<Name, StreamNode> streams = new HashMap<>();
    private Inherited inherited;
    private Execution execution = Execution.PLAIN;

    private CompositeInstance(
            Symbol.Composite composite, Expansion expansion, @Nullable Call call, String name, Inherited inherited) {
        this.composite = composite;
        this.definition = composite.definition();
        this.expansion = expansion;
        this.call = call;
        this.name = name;
        this.inherited = inherited;
        Origin outside =
                call == null ? composite.statics().origin() : call.scope().origin();
        Reporter reporter = call == null
                ? outside.reporter()
                : outside.reporter()
                        .inside(
                                definition.name().text(),
                                call.syntax().operator().span());
        boolean tentative = call == null ? !Expansion.canBeMain(definition) : outside.tentative();
        this.scope = composite
                .statics()
                .child(composite.statics().origin().inComposite(composite.qualifiedName(), name, reporter, tentative));
    }

    static CompositeInstance root(Symbol.Composite composite, Expansion expansion) {
        return new CompositeInstance(composite, expansion, null, "", Inherited.NONE);
    }

    /** Returns the config options that hold for the composite as a whole. */
    Map<String, Setting> expand() {
        expansion.noteExpanded(composite);
        new Parameters(definition, scope, expansion).bind(call);
        definition.types().stream()
                .filter(type -> !type.shared())
                .forEach(type -> TypeResolver.define(type, scope, scope::declare));
        definition.variables().stream()
                .filter(each -> !each.isStatic())
                .forEach(each -> SharedVariables.declare(each, scope));
        declareInputs();
        definition.graph().forEach(this::declareStreams);
        connectOutputs();
        Statics.checkAll(scope);
        new Annotations(scope).checkDefinition(definition);
        new RegionAnnotations(scope).refuseOnDefinition(definition.annotations());

        execution = new ExecutionAnnotations(scope)
                .ofDefinition(definition.annotations(), name, call == null ? Execution.PLAIN : call.execution());
        Configs configs = Configs.ofComposite(scope);
        inherited = inherited.withDefinition(configs.check(definition.configs()));
        if (call == null) {
            inherited =
                    inherited.withOverrides(configs.check(expansion.overrides().of(List.of(""))));
        }
        Scope graph = configs.withHostPools();
        for (Invocation invocation : definition.graph()) {
            if (expansion.admit(invocation, scope.reporter())) {
                Rejected.survives(() -> invoke(invocation, graph));
            }
        }
        return inherited.resolved();
    }

    private void declareInputs() {
        for (int i = 0; i < definition.inputs().size(); i++) {
            Definition.Port port = definition.inputs().get(i);
            PortShape given = call == null ? null : call.inputs().get(i);
            Span connection = call == null
                    ? null
                    : call.syntax().inputs().get(i).streams().get(0).span();
            Lazy<TupleType> type = Lazy.of(port.name(), scope.reporter(), () -> {
                TypeSyntax declared = port.type();
                if (declared == null) {
                    return Optional.ofNullable(given).orElseThrow(Rejected::new).type();
                }
                TupleType own = new TypeResolver(scope).tupleType(declared);
                if (given != null && connection != null) {
                    requireSame(own, given.type(), port, connection);
                }
                return own;
            });
            scope.declare(
                    port.name(),
                    new Symbol.StreamName(type, given == null ? List.of(new StreamNode(type)) : given.streams()));
            expansion.checkLast(type::get);
        }
    }

    private void declareStreams(Invocation invocation) {
        Name instanceName = invocation.instanceName();
        if (instanceName != null
                && invocation.outputs().stream()
                        .noneMatch(each -> each.stream().text().equals(instanceName.text()))) {
            scope.declare(instanceName, new Symbol.InstanceName());
        }
        for (Invocation.Output output : invocation.outputs()) {
            Enums.declare(output.type(), scope::declare);
            StreamNode stream =
                    new StreamNode(Lazy.of(output.stream(), scope.reporter(), () -> typeOf(output, invocation)));
            streams.put(output.stream(), stream);
            scope.declare(output.stream(), new Symbol.StreamName(stream.type(), List.of(stream)));
            expansion.checkLast(stream.type()::get);
        }
    }

    /** The type may name an alias of an input, and a stream that is an output port may take its type from outside. */
    private TupleType typeOf(Invocation.Output output, Invocation invocation) {
        Scope withAliases = scope.child();
        for (Invocation.Input input : invocation.inputs()) {
            Name alias = input.alias();
            if (alias != null) {
                Symbol stream = scope.own(input.streams().get(0).text());
                withAliases.bind(alias.text(), stream instanceof Symbol.StreamName ? stream : new Symbol.Unknown());
            }
        }
        int port = definition.outputs().stream()
                .map(each -> each.name().text())
                .toList()
                .indexOf(output.stream().text());
        if (port >= 0) {
            TypeSyntax declared = definition.outputs().get(port).type();
            Lazy<TupleType> outside = declared != null
                    ? Lazy.of(output.stream(), scope.reporter(), () -> new TypeResolver(scope).tupleType(declared))
                    : call == null ? Lazy.unknown() : call.outputs().get(port).type();
            withAliases.bind(output.stream().text(), new Symbol.StreamName(outside, List.of()));
        } else if (scope.file()
                        .find(new QualifiedName(
                                null, output.stream(), output.stream().span()))
                instanceof Symbol.TypeName type) {
            // In `stream<Trade> Trade`, the first name can only mean the type that the stream hides.
            withAliases.bind(output.stream().text(), type);
        }
        return new TypeResolver(withAliases).tupleType(output.type());
    }

    private void connectOutputs() {
        for (int i = 0; i < definition.outputs().size(); i++) {
            Definition.Port port = definition.outputs().get(i);
            Optional<Name> producer = definition.graph().stream()
                    .flatMap(invocation -> invocation.outputs().stream())
                    .map(Invocation.Output::stream)
                    .filter(stream -> stream.text().equals(port.name().text()))
                    .findFirst();
            if (producer.isEmpty()) {
                scope.reporter()
                        .report(
                                CheckCode.UNDEFINED_OUTPUT,
                                port.name().span(),
                                "no operator in the graph produces the output `"
                                        + port.name().text() + "`");
                continue;
            }
            StreamNode inside = node(producer.get());
            TypeSyntax declared = port.type();
            if (declared != null) {
                expansion.checkLast(() -> requireSame(
                        new TypeResolver(scope).tupleType(declared),
                        inside.type().get(),
                        port,
                        producer.get().span()));
            }
            if (call != null) {
                StreamNode outside = call.outputs().get(i);
                Span connection = call.syntax().outputs().get(i).stream().span();
                outside.comesFrom(inside);
                expansion.checkLast(
                        () -> requireSame(inside.type().get(), outside.type().get(), port, connection));
            }
        }
    }

    private void requireSame(TupleType expected, TupleType found, Definition.Port port, Span stream) {
        Reporter reporter = call == null
                        || streams.keySet().stream()
                                .anyMatch(each -> each.span().equals(stream))
                ? scope.reporter()
                : call.scope().reporter();
        Ports.requireType(
                expected,
                found,
                "port `" + port.name().text() + "` of `" + definition.name().text() + "`",
                stream,
                reporter);
    }

    private StreamNode node(Name stream) {
        return Objects.requireNonNull(streams.get(stream));
    }

    private void invoke(Invocation invocation, Scope graph) {
        Optional<Symbol> operator = Rejected.attempt(() -> Parameters.operator(invocation.operator(), scope));
        operator.ifPresent(found -> scope.compilation().listener().invoked(invocation, found, scope));
        List<List<Symbol.StreamName>> given =
                Rejected.each(invocation.inputs(), port -> Rejected.each(port.streams(), this::stream));
        List<StreamNode> outputs = invocation.outputs().stream()
                .map(output -> node(output.stream()))
                .toList();
        List<String> names = Stream.concat(
                        Stream.ofNullable(invocation.instanceName()),
                        invocation.outputs().stream().map(Invocation.Output::stream))
                .map(each -> (name.isEmpty() ? "" : name + ".") + each.text())
                .toList();
        if (names.isEmpty()) {
            throw scope.reporter()
                    .reject(
                            CheckCode.PORT_COUNT,
                            invocation.operator().span(),
                            "an invocation without outputs needs a name",
                            "write `() as Name = ...`");
        }
        Inherited ranks = inherited
                .withOverrides(Configs.ofInvocation(graph, null)
                        .check(expansion.overrides().of(names)))
                .withInstance(new RegionAnnotations(graph)
                        .ofInvocation(invocation.annotations(), operator.orElse(null) instanceof Symbol.Composite));
        Optional<ParallelAnnotation> parallel = parallel(invocation, names.get(0), given, graph);
        List<List<Symbol.StreamName>> inputs =
                parallel.map(each -> each.split(given)).orElse(given);
        Execution inside = new ExecutionAnnotations(graph)
                .ofInvocation(
                        invocation,
                        operator.orElse(null) instanceof Symbol.PrimitiveOperator,
                        names.get(0),
                        parallel.map(ParallelAnnotation::region).orElse(null),
                        execution);
        ViewAnnotation.attach(invocation, outputs, graph);
        if (operator.orElseThrow(Rejected::new) instanceof Symbol.PrimitiveOperator primitive) {
            int index = expansion.primitives().size();
            for (int port = 0; port < outputs.size(); port++) {
                outputs.get(port).comesFrom(new InputPort.Source(index, port));
            }
            expansion
                    .primitives()
                    .add(new PrimitiveInvocation(
                            index, names.get(0), primitive.model(), invocation, graph, inputs, outputs, ranks, inside));
            return;
        }
        Symbol.Composite inner = (Symbol.Composite) operator.get();
        checkInvocable(inner, invocation);
        expansion.composites().put(names.get(0), inner.qualifiedName());
        new Annotations(graph).checkComposite(invocation.annotations());
        List<PortShape> shapes = Ports.shapes(invocation, inputs, graph);
        Call next = new Call(invocation, Ports.scopeWith(invocation, shapes, graph), shapes, outputs, this, inside);
        Inherited innerRanks =
                ranks.withInstance(Configs.ofInvocation(graph, null).check(invocation.configs()));
        new CompositeInstance(inner, expansion, next, names.get(0), innerRanks).expand();
    }

    /** Adds the region that the invocation is, if it is one. */
    private Optional<ParallelAnnotation> parallel(
            Invocation invocation, String instance, List<List<Symbol.StreamName>> inputs, Scope graph) {
        Optional<ParallelAnnotation> parallel = new ExecutionAnnotations(graph)
                .single(invocation.annotations(), "parallel")
                .flatMap(annotation -> Rejected.attempt(() -> new ParallelAnnotation(
                        annotation, invocation, graph, expansion.regions().size(), instance, execution)));
        parallel.ifPresent(found -> {
            expansion.regions().add(found.region());
            expansion.checkLast(() -> found.checkKeys(inputs));
        });
        return parallel;
    }

    private Symbol.StreamName stream(Name stream) {
        QualifiedName reference = new QualifiedName(null, stream, stream.span());
        Symbol symbol = scope.resolve(reference, "stream", Symbol.StreamName.class::isInstance);
        if (symbol instanceof Symbol.StreamName found) {
            return found;
        }
        throw scope.rejectKind(reference, symbol, "a stream");
    }

    private static boolean isThroughParameter(Invocation invocation) {
        return invocation.operator().name().text().startsWith("$");
    }

    private void checkInvocable(Symbol.Composite inner, Invocation invocation) {
        Reporter reporter = scope.reporter();
        Span span = invocation.operator().span();
        Definition.Composite target = inner.definition();
        String shown = "`" + target.name().text() + "`";
        int depth = 0;
        boolean direct = !isThroughParameter(invocation);
        for (CompositeInstance outer = this; outer != null; outer = outer.call == null ? null : outer.call.caller()) {
            // A composite may recur through an operator parameter, as long as that comes to an end.
            if (direct && outer.composite.equals(inner)) {
                throw reporter.reject(
                        CheckCode.CIRCULAR_DEFINITION, span, "the composite " + shown + " invokes itself");
            } else if (++depth > DEEPEST_NESTING) {
                throw reporter.reject(
                        CheckCode.LIMIT, span, "composites have a nesting deeper than " + DEEPEST_NESTING);
            }
            direct &= outer.call == null || !isThroughParameter(outer.call.syntax());
        }
        if (!target.isPublic()
                && !inner.namespace().equals(composite.namespace())
                && scope.findLocal(invocation.operator()) == null) {
            reporter.report(CheckCode.NOT_PUBLIC, span, shown + " is used outside its namespace, but is not `public`");
        }
        Stream.of(
                        invocation.logic().stream().map(Invocation.Logic::label),
                        invocation.windows().stream().map(Clause::span),
                        invocation.assignments().stream()
                                .map(each -> each.port().span()))
                .flatMap(clause -> clause.limit(1))
                .forEach(clause -> reporter.report(
                        CheckCode.CLAUSE_NOT_ALLOWED,
                        clause,
                        shown + " is a composite, so it takes only `param` and `config` clauses"));
        Ports.requireCounts(
                invocation, shown, target.inputs().size(), target.inputs().size(), true, reporter);
        Ports.requireCounts(
                invocation, shown, target.outputs().size(), target.outputs().size(), false, reporter);
    }
}
