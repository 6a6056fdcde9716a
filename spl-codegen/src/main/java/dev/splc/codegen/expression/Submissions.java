package dev.splc.codegen.expression;

import com.palantir.javapoet.CodeBlock;
import dev.splc.codegen.ownership.Need;
import dev.splc.codegen.ownership.Places;
import dev.splc.codegen.ownership.Source;
import dev.splc.codegen.syntax.JavaExpr;
import dev.splc.codegen.syntax.Lines;
import dev.splc.codegen.syntax.StringLiterals;
import dev.splc.codegen.types.Carriers;
import dev.splc.codegen.types.TupleClasses;
import dev.splc.frontend.graph.OutputPort;
import dev.splc.frontend.ir.Expr;
import dev.splc.frontend.type.TupleType;
import dev.splc.frontend.type.Type;
import dev.splc.runtime.SplException;
import java.util.Optional;
import java.util.Set;

/** Writes {@code submit}. What goes downstream is a borrowed shell with frozen attributes. */
final class Submissions {
    private static final int WINDOW_MARKER = 0;

    private final Expressions expressions;
    private final Scope scope;
    private final OperatorScope operator;

    Submissions(Expressions expressions) {
        this.expressions = expressions;
        this.scope = expressions.scope();
        this.operator = scope.operator();
    }

    CodeBlock submit(Expr.Submit submit) {
        Expr value = submit.value();
        Lines lines = new Lines();
        if (!(submit.port() instanceof Expr.Constant constant)) {
            return toComputedPort(submit);
        }
        int port = (Integer) constant.value();
        if (value.type() instanceof TupleType) {
            JavaExpr tuple = tupleFor(port, value, lines);
            return lines.add(operator.submit(port, tuple.operand())).build();
        } else if (value instanceof Expr.Constant marker) {
            return marker.value().equals(WINDOW_MARKER)
                    ? operator.submitWindowMarker(port)
                    : operator.submitFinalMarker(port);
        }
        return punctuation(port, expressions.read(value));
    }

    private JavaExpr tupleFor(int port, Expr value, Lines lines) {
        if (expressions.needsGuard(value)) {
            return expressions.pin(value, Need.KEEP, "outgoing", lines);
        }
        Optional<Expr.TupleLiteral> literal = expressions.asLiteral(value);
        if (literal.isPresent() && !Hoisting.isConstant(value)) {
            JavaExpr shell = shell(port, value.type(), lines);
            lines.add(
                    new Literals(expressions).filling(literal.get(), Need.KEEP).into(shell));
            return shell;
        }
        if (!Places.isPlace(value)) {
            return expressions.pin(value, Need.KEEP, "outgoing", lines);
        }
        if (expressions.sourceOf(value) != Source.BORROWED || !Carriers.hasChangeableParts(value.type())) {
            return expressions.isTrivial(value)
                    ? expressions.read(value)
                    : expressions.pin(value, Need.READ, "outgoing", lines);
        }
        JavaExpr shell = shell(port, value.type(), lines);
        lines.run(shell.call("assignFrom", expressions.read(value))).run(shell.call(TupleClasses.UNSHARE));
        return shell;
    }

    private JavaExpr shell(int port, Type type, Lines lines) {
        return expressions.temporary(type, "outgoing", JavaExpr.foreign(operator.outputShell(port)), lines);
    }

    private CodeBlock punctuation(int port, JavaExpr marker) {
        return new Lines()
                .begin("if ($L)", marker.infix("==", Integer.toString(WINDOW_MARKER)))
                .add(operator.submitWindowMarker(port))
                .next("else")
                .add(operator.submitFinalMarker(port))
                .end()
                .build();
    }

    private CodeBlock toComputedPort(Expr.Submit submit) {
        Type type = submit.value().type();
        Lines lines = new Lines();
        boolean isPassedAsItIs = submit.value() instanceof Expr.InputTuple
                && expressions.sourceOf(submit.value()) == Source.BORROWED_SHELL
                && !Places.changesAnything(submit.port());
        JavaExpr value = expressions.pin(submit.value(), isPassedAsItIs ? Need.READ : Need.KEEP, "outgoing", lines);
        JavaExpr index = expressions.pin(submit.port(), Need.READ, "port", lines);
        lines.begin("switch ($L)", index);
        for (OutputPort port : operator.instance().outputs()) {
            if (!(type instanceof TupleType attributes)) {
                lines.begin("case $L ->", port.index())
                        .add(punctuation(port.index(), value))
                        .end();
            } else if (haveSameAttributes(attributes, port.type())) {
                JavaExpr tuple = expressions.types().casts().cast(type, port.type(), value);
                lines.begin("case $L ->", port.index())
                        .add(operator.submit(port.index(), tuple.operand()))
                        .end();
            }
        }
        String problem = type instanceof TupleType ? "no output port for this type of tuple" : "no output port";
        JavaExpr message = StringLiterals.of("there is " + problem + " with the index ")
                .call("concat", JavaExpr.callStatic(Integer.class, "toUnsignedString", index));
        return lines.statement("default -> throw new $T($L)", SplException.class, message)
                .end()
                .build();
    }

    private static boolean haveSameAttributes(TupleType first, TupleType second) {
        return Set.copyOf(first.attributes()).equals(Set.copyOf(second.attributes()));
    }
}
