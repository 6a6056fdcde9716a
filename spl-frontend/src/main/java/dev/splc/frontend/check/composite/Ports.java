package dev.splc.frontend.check.composite;

import dev.splc.frontend.ast.Invocation;
import dev.splc.frontend.ast.Name;
import dev.splc.frontend.ast.TypeSyntax;
import dev.splc.frontend.check.CheckCode;
import dev.splc.frontend.check.Rejected;
import dev.splc.frontend.check.Reporter;
import dev.splc.frontend.check.Wording;
import dev.splc.frontend.check.expression.TypeResolver;
import dev.splc.frontend.check.expression.Types;
import dev.splc.frontend.check.scope.PortShape;
import dev.splc.frontend.check.scope.Scope;
import dev.splc.frontend.check.scope.Symbol;
import dev.splc.frontend.source.Span;
import dev.splc.frontend.type.TupleType;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** The head of an invocation, be it of a primitive operator or of a composite. */
public final class Ports {
    private Ports() {}

    /** Requires the number of input or output ports to be in a range. */
    public static void requireCounts(
            Invocation invocation, String operator, int least, int most, boolean inputs, Reporter reporter) {
        int given = inputs ? invocation.inputs().size() : invocation.outputs().size();
        if (given >= least && given <= most) {
            return;
        }
        String noun = inputs ? "input port" : "output port";
        String range = least == most
                ? Wording.count(most, noun)
                : most == Integer.MAX_VALUE
                        ? "at least " + Wording.count(least, noun)
                        : least + " to " + Wording.count(most, noun);
        boolean merged = inputs
                && given < least
                && invocation.inputs().stream().anyMatch(port -> port.streams().size() > 1);
        throw reporter.reject(
                CheckCode.PORT_COUNT,
                invocation.operator().span(),
                operator + " takes " + range + ", but here it has " + given,
                merged ? "a `;` separates ports; a `,` merges streams into one port" : null);
    }

    /** The input ports, each with the one type that all its streams must have. */
    public static List<PortShape> shapes(Invocation invocation, List<List<Symbol.StreamName>> inputs, Scope scope) {
        return Rejected.each(IntStream.range(0, inputs.size()).boxed().toList(), index -> {
            Invocation.Input port = invocation.inputs().get(index);
            List<Symbol.StreamName> streams = inputs.get(index);
            TypeSyntax declared = port.type();
            TupleType type =
                    declared == null ? streams.get(0).type().get() : new TypeResolver(scope).tupleType(declared);
            for (int i = 0; i < streams.size(); i++) {
                String expected =
                        declared == null ? "`" + port.streams().get(0).text() + "` on the same port" : "this port";
                requireType(
                        type,
                        streams.get(i).type().get(),
                        expected,
                        port.streams().get(i).span(),
                        scope.reporter());
            }
            return new PortShape(
                    index,
                    Objects.requireNonNullElse(port.alias(), port.streams().get(0))
                            .text(),
                    type,
                    streams.stream()
                            .flatMap(stream -> stream.streams().stream())
                            .toList());
        });
    }

    public static void requireType(TupleType expected, TupleType found, String model, Span stream, Reporter reporter) {
        if (!Types.equivalent(expected, found)) {
            throw reporter.reject(
                    CheckCode.STREAM_TYPE,
                    stream,
                    "stream `" + stream.text() + "` must have the type of " + model + ", which is `" + expected + "`",
                    Types.difference(expected, found));
        }
    }

    /** A scope with the names of the input ports, and inside that those of their attributes. */
    public static Scope scopeWith(Invocation invocation, List<PortShape> inputs, Scope outer) {
        return withAttributes(inputs, withNames(invocation, inputs, outer));
    }

    public static Scope withNames(Invocation invocation, List<PortShape> inputs, Scope outer) {
        Scope scope = outer.child();
        for (PortShape port : inputs) {
            for (Name stream : invocation.inputs().get(port.index()).streams()) {
                boolean shared = scope.own(stream.text()) instanceof Symbol.InputName other
                        && !other.port().equals(port);
                scope.bind(
                        stream.text(),
                        shared
                                ? new Symbol.Refused(
                                        CheckCode.AMBIGUOUS_NAME,
                                        "`" + stream.text()
                                                + "` feeds several ports of this operator; name each with `as`")
                                : new Symbol.InputName(port));
            }
        }
        for (PortShape port : inputs) {
            Name alias = invocation.inputs().get(port.index()).alias();
            if (alias != null) {
                scope.declare(alias, new Symbol.InputName(port));
            }
        }
        return scope;
    }

    public static Scope withAttributes(List<PortShape> inputs, Scope outer) {
        Scope scope = outer.child();
        inputs.forEach(port -> port.type().names().forEach(name -> scope.bind(name, new Symbol.InputAttribute())));
        return scope;
    }
}
