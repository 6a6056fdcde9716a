package dev.splc.frontend.check.operator;

import dev.splc.frontend.ast.Binding;
import dev.splc.frontend.ast.Invocation;
import dev.splc.frontend.ast.Name;
import dev.splc.frontend.check.CheckCode;
import dev.splc.frontend.check.Rejected;
import dev.splc.frontend.check.Reporter;
import dev.splc.frontend.check.Wording;
import dev.splc.frontend.check.composite.PrimitiveInvocation;
import dev.splc.frontend.check.expression.ExpressionChecker;
import dev.splc.frontend.check.expression.Inputs;
import dev.splc.frontend.check.expression.OperatorSite;
import dev.splc.frontend.check.expression.SideEffects;
import dev.splc.frontend.check.expression.Site;
import dev.splc.frontend.check.scope.PortShape;
import dev.splc.frontend.graph.OutputPort;
import dev.splc.frontend.ir.Expr;
import dev.splc.frontend.ir.Exprs;
import dev.splc.frontend.model.OperatorModel;
import dev.splc.frontend.model.OutputModel;
import dev.splc.frontend.type.TupleType;
import dev.splc.frontend.type.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Checks an output clause, and adds the assignments that it leaves to the compiler. */
final class OutputClause {
    private final InvocationScopes scopes;
    private final OperatorSite operator;
    private final PrimitiveInvocation invocation;
    private final Reporter reporter;

    OutputClause(InvocationScopes scopes, PrimitiveInvocation invocation) {
        this.scopes = scopes;
        this.operator = scopes.operator();
        this.invocation = invocation;
        this.reporter = scopes.reporter();
    }

    List<OutputPort> check() {
        Map<Integer, List<Binding>> byPort = new HashMap<>();
        for (Invocation.OutputClause clause : invocation.syntax().assignments()) {
            int port = scopes.output(clause.port());
            if (operator.model().output(port).assignments() == OutputModel.Assignments.NONE) {
                throw reporter.reject(
                        CheckCode.CLAUSE_NOT_ALLOWED,
                        clause.port().span(),
                        "`" + operator.model().name() + "` takes no `output` clause for this port");
            } else if (byPort.put(port, clause.assignments()) != null) {
                throw reporter.reject(
                        CheckCode.DUPLICATE_NAME,
                        clause.port().span(),
                        "the output `" + clause.port().text() + "` is given twice");
            }
        }
        return Rejected.each(
                IntStream.range(0, operator.outputs().size()).boxed().toList(),
                port -> port(port, byPort.getOrDefault(port, List.of())));
    }

    private OutputPort port(int index, List<Binding> bindings) {
        Name stream = invocation.syntax().outputs().get(index).stream();
        TupleType type = operator.outputs().get(index);
        ExpressionChecker checker = scopes.checker(Site.Role.OUTPUT, operator.inputs(), "an output clause");
        Set<Integer> assigned = new HashSet<>();
        List<OutputPort.Assignment> assignments =
                new ArrayList<>(Rejected.each(bindings, binding -> explicit(binding, type, stream, assigned, checker)));
        new SideEffects(reporter)
                .checkOutputs(
                        assignments.stream().map(OutputPort.Assignment::value).toList());
        if (operator.model().output(index).assignments() == OutputModel.Assignments.AUTOMATIC) {
            List<Integer> rest = IntStream.range(0, type.size())
                    .filter(each -> !assigned.contains(each))
                    .boxed()
                    .toList();
            assignments.addAll(Rejected.each(
                    rest,
                    each -> new OutputPort.Assignment(each, automatic(type.attribute(each), stream, checker), false)));
        }
        String prefix = invocation.name().substring(0, invocation.name().lastIndexOf('.') + 1);
        Name alias = invocation.syntax().outputs().get(index).alias();
        String localName = (alias != null ? alias : stream).text();
        return new OutputPort(index, prefix + stream.text(), localName, type, List.copyOf(assignments), stream.span());
    }

    private OutputPort.Assignment explicit(
            Binding binding, TupleType type, Name stream, Set<Integer> assigned, ExpressionChecker checker) {
        String name = Inputs.attributeName(binding.name(), checker.scope());
        int attribute = type.indexOf(name);
        if (attribute < 0) {
            throw reporter.reject(
                    CheckCode.UNKNOWN_ATTRIBUTE,
                    binding.name().span(),
                    "stream `" + stream.text() + "` has no attribute `" + name + "`",
                    Wording.suggest(name, type.names(), "its attributes are"));
        } else if (!assigned.add(attribute)) {
            throw reporter.reject(
                    CheckCode.DUPLICATE_NAME, binding.name().span(), "attribute `" + name + "` is assigned twice");
        }
        checker.scope().compilation().listener().attributeUsed(binding.name(), type.attribute(attribute));
        Expr value = checker.valueOf(binding.value(), type.attribute(attribute).type(), "attribute `" + name + "`");
        if (!operator.model().traits().contains(OperatorModel.Trait.NESTED_OUTPUT_FUNCTIONS)) {
            requireOutermost(value);
        }
        return new OutputPort.Assignment(attribute, value, true);
    }

    private void requireOutermost(Expr value) {
        if (value instanceof Expr.Cast cast) {
            requireOutermost(cast.operand());
        } else if (!(value instanceof Expr.OutputCall)) {
            Exprs.forEach(value, part -> {
                if (part instanceof Expr.OutputCall call) {
                    throw reporter.reject(
                            CheckCode.NOT_AVAILABLE_HERE,
                            call.span(),
                            "the output function `" + call.name()
                                    + "` must be the whole value of the attribute, apart from casts",
                            "give it an attribute of its own, and compute with that in a later operator");
                }
            });
        }
    }

    /** The attribute of the same name and type on the first input port that has one. */
    private Expr automatic(TupleType.Attribute attribute, Name stream, ExpressionChecker checker) {
        String name = attribute.name();
        String reason = "no input has an attribute of that name";
        for (PortShape port : operator.inputs()) {
            int index = port.type().indexOf(name);
            if (index >= 0) {
                Type found = port.type().attribute(index).type();
                Expr source = new Expr.Attribute(
                        found, new Expr.InputTuple(port.type(), port.index(), 0, stream.span()), index, stream.span());
                Optional<Expr> value = checker.conversions().implicit(source, attribute.type());
                if (value.isPresent()) {
                    return value.get();
                }
                reason = "it is `" + attribute.type() + "` here, but `" + found + "` in `" + port.name() + "`";
            }
        }
        throw reporter.reject(
                CheckCode.UNASSIGNED_ATTRIBUTE,
                stream.span(),
                "attribute `" + name + "` of `" + stream.text() + "` gets no value: " + reason,
                "assign it: `output " + stream.text() + ": " + name + " = ...;`");
    }
}
