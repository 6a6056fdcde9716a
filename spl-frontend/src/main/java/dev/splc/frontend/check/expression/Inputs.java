package dev.splc.frontend.check.expression;

import dev.splc.frontend.ast.Expression;
import dev.splc.frontend.ast.Name;
import dev.splc.frontend.ast.QualifiedName;
import dev.splc.frontend.check.CheckCode;
import dev.splc.frontend.check.Rejected;
import dev.splc.frontend.check.Wording;
import dev.splc.frontend.check.scope.PortShape;
import dev.splc.frontend.check.scope.Scope;
import dev.splc.frontend.check.scope.Symbol;
import dev.splc.frontend.ir.Expr;
import dev.splc.frontend.source.Span;
import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** Finds the input tuple or attribute that a name means at the site where it is evaluated. */
public final class Inputs {
    private static final int DEEPEST_HISTORY = 1_000_000;

    private final ExpressionChecker checker;
    private final Site site;

    public Inputs(ExpressionChecker checker) {
        this.checker = checker;
        this.site = checker.site();
    }

    /** The name of an attribute as written, or the one that a composite's parameter stands for. */
    public static String attributeName(Name name, Scope scope) {
        if (!name.text().startsWith("$")) {
            return name.text();
        }
        QualifiedName parameter = new QualifiedName(null, name, name.span());
        Symbol symbol = scope.resolve(parameter, "parameter", Symbol.Actual.class::isInstance);
        if (!(symbol instanceof Symbol.Actual actual)
                || !References.isValue(actual)
                || actual.values().size() != 1) {
            throw scope.rejectKind(parameter, symbol, "the name of one attribute");
        }
        actual.onUse().run();
        return attributeName(lastName(actual.values().get(0), actual.scope()), actual.scope());
    }

    /** The {@code a} of {@code a} or of {@code In.a}. */
    public static Name lastName(Expression syntax, Scope scope) {
        if (syntax instanceof Expression.Reference reference) {
            return reference.name().name();
        } else if (syntax instanceof Expression.Member member) {
            return member.member();
        }
        throw scope.reporter().reject(CheckCode.INVALID_PARAMETER, syntax.span(), "expected the name of an attribute");
    }

    /** What an {@code attribute} parameter stands for on the port that uses it. */
    Expr namedAttribute(Expression syntax) {
        return syntax instanceof Expression.Reference reference
                ? attribute(reference.name().name())
                : checker.operand(syntax, null);
    }

    Expr attribute(Name name) {
        List<PortShape> having = portsWith(name.text());
        OperatorSite operator = site.operator();
        if (having.size() > 1) {
            throw checker.reporter()
                    .reject(
                            CheckCode.AMBIGUOUS_NAME,
                            name.span(),
                            "several input ports have an attribute `" + name.text() + "`",
                            "write "
                                    + Wording.list(
                                            having.stream()
                                                    .map(port -> port.name() + "." + name.text())
                                                    .toList(),
                                            "or"));
        } else if (having.isEmpty()) {
            throw absent(name);
        } else if (operator != null && operator.hasState(name.text())) {
            throw checker.reporter()
                    .reject(
                            CheckCode.AMBIGUOUS_NAME,
                            name.span(),
                            "`" + name.text() + "` is both a state variable and an input attribute",
                            "rename the variable, or write `" + having.get(0).name() + "." + name.text() + "`");
        }
        return References.attribute(current(having.get(0), name.span()), name, name.span(), checker.scope());
    }

    private Rejected absent(Name name) {
        OperatorSite operator = site.operator();
        if (operator != null
                && operator.inputs().stream().anyMatch(port -> port.type().indexOf(name.text()) >= 0)) {
            return notHere("attribute `" + name.text() + "`", name.span());
        }
        List<String> attributes = site.ports().stream()
                .flatMap(port -> port.type().names().stream())
                .toList();
        return checker.reporter()
                .reject(
                        CheckCode.UNKNOWN_ATTRIBUTE,
                        name.span(),
                        "no input has an attribute `" + name.text() + "` where this is used, in " + site.description(),
                        Wording.suggest(name.text(), attributes, "the attributes there are"));
    }

    /** {@code Port.member}, where the port may be that of an enclosing composite's invocation. */
    Expr attributeOf(PortShape port, Name member, Span span) {
        String name = attributeName(member, checker.scope());
        List<PortShape> having = portsWith(name);
        boolean standIn = !isOwn(port)
                && same(port).isEmpty()
                && having.size() == 1
                && port.type().indexOf(name) >= 0;
        return References.attribute(
                standIn ? current(having.get(0), span) : tuple(port, span), member, span, checker.scope());
    }

    Expr.InputTuple tuple(PortShape port, Span span) {
        Optional<PortShape> found = same(port);
        if (found.isEmpty() && !isOwn(port)) {
            List<PortShape> alike = site.ports().stream()
                    .filter(each -> each.type().equals(port.type()))
                    .toList();
            found = alike.size() == 1 ? Optional.of(alike.get(0)) : Optional.empty();
        }
        return current(found.orElseThrow(() -> notHere("the tuple of `" + port.name() + "`", span)), span);
    }

    /** {@code Port[age]} */
    Expr history(PortShape port, Expression ageSyntax, Span span) {
        BigInteger age = checker.constantInteger(ageSyntax, "an index into a port's history");
        if (age.signum() < 0 || age.compareTo(BigInteger.valueOf(DEEPEST_HISTORY)) > 0) {
            throw checker.reporter()
                    .reject(
                            CheckCode.LITERAL_OUT_OF_RANGE,
                            ageSyntax.span(),
                            "an index into a port's history must be between 0 and " + DEEPEST_HISTORY);
        }
        Expr.InputTuple tuple = tuple(port, span);
        OperatorSite operator = site.operator();
        if (operator != null) {
            operator.noteHistory(tuple.port(), age.intValue());
        }
        return new Expr.InputTuple(tuple.type(), tuple.port(), age.intValue(), span);
    }

    private boolean isOwn(PortShape port) {
        OperatorSite operator = site.operator();
        return operator != null && operator.inputs().contains(port);
    }

    private Optional<PortShape> same(PortShape port) {
        return site.ports().stream()
                .filter(each -> isOwn(port) ? each.equals(port) : !Collections.disjoint(each.streams(), port.streams()))
                .findFirst();
    }

    private List<PortShape> portsWith(String attribute) {
        return site.ports().stream()
                .filter(port -> port.type().indexOf(attribute) >= 0)
                .toList();
    }

    private static Expr.InputTuple current(PortShape port, Span span) {
        return new Expr.InputTuple(port.type(), port.index(), 0, span);
    }

    private Rejected notHere(String what, Span span) {
        return checker.reporter()
                .reject(CheckCode.NOT_AVAILABLE_HERE, span, what + " is not available in " + site.description());
    }
}
