package dev.splc.frontend.check.operator;

import dev.splc.frontend.ast.Invocation;
import dev.splc.frontend.ast.Name;
import dev.splc.frontend.ast.QualifiedName;
import dev.splc.frontend.check.CheckCode;
import dev.splc.frontend.check.Rejected;
import dev.splc.frontend.check.Reporter;
import dev.splc.frontend.check.Wording;
import dev.splc.frontend.check.composite.Ports;
import dev.splc.frontend.check.composite.PrimitiveInvocation;
import dev.splc.frontend.check.expression.ExpressionChecker;
import dev.splc.frontend.check.expression.OperatorSite;
import dev.splc.frontend.check.expression.Site;
import dev.splc.frontend.check.scope.PortShape;
import dev.splc.frontend.check.scope.Scope;
import dev.splc.frontend.check.scope.Symbol;
import java.util.Collection;
import java.util.List;

/** The names that the clauses of one invocation see: its ports, then its state, then its input attributes. */
final class InvocationScopes {
    private final Invocation syntax;
    private final OperatorSite operator;
    private final Scope ports;
    private final Scope state;

    InvocationScopes(PrimitiveInvocation invocation, OperatorSite operator) {
        this.syntax = invocation.syntax();
        this.operator = operator;
        Scope outputs = invocation.scope().child();
        for (int i = 0; i < operator.outputs().size(); i++) {
            Invocation.Output output = syntax.outputs().get(i);
            Symbol port = new Symbol.OutputName(i, operator.outputs().get(i));
            outputs.bind(output.stream().text(), port);
            Name alias = output.alias();
            if (alias != null && !alias.text().equals(output.stream().text())) {
                outputs.declare(alias, port);
            }
        }
        this.ports = Ports.withNames(syntax, operator.inputs(), outputs);
        this.state = ports.child();
    }

    OperatorSite operator() {
        return operator;
    }

    Reporter reporter() {
        return ports.reporter();
    }

    /** Only the ports' names. */
    Scope ports() {
        return ports;
    }

    /** Where the state variables are declared. */
    Scope state() {
        return state;
    }

    /** For a place where the given ports' tuples are at hand. */
    Scope seeing(List<PortShape> visible) {
        Scope scope = Ports.withAttributes(visible, state);
        // The other attributes are known too where they hide nothing, so that using one gets the right message.
        for (PortShape port : operator.inputs()) {
            for (String name :
                    visible.contains(port) ? List.<String>of() : port.type().names()) {
                QualifiedName reference = new QualifiedName(null, new Name(name, syntax.span()), syntax.span());
                if (!state.knows(reference)) {
                    scope.bind(name, new Symbol.InputAttribute());
                }
            }
        }
        return scope;
    }

    ExpressionChecker checker(Site.Role role, List<PortShape> visible, String description) {
        return new ExpressionChecker(seeing(visible), operator.at(role, visible, description));
    }

    PortShape input(Name label) {
        Symbol symbol = ports.own(label.text());
        if (symbol != null && ports.usable(symbol, label.span()) instanceof Symbol.InputName input) {
            return input.port();
        }
        throw notAPort(label, "input", ports.ownNames());
    }

    int output(Name label) {
        List<String> names =
                syntax.outputs().stream().map(output -> output.stream().text()).toList();
        return ports.outputNamed(label.text())
                .orElseThrow(() -> notAPort(label, "output", names))
                .index();
    }

    private Rejected notAPort(Name label, String direction, Collection<String> names) {
        return reporter()
                .reject(
                        CheckCode.UNKNOWN_NAME,
                        label.span(),
                        "`" + label.text() + "` is not an " + direction + " of this operator",
                        Wording.suggest(label.text(), names, "it has"));
    }
}
