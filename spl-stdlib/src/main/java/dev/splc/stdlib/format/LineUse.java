package dev.splc.stdlib.format;

import dev.splc.codegen.spi.OperatorBuilder;
import dev.splc.frontend.graph.Execution;
import dev.splc.frontend.graph.OperatorInstance;
import dev.splc.frontend.graph.OutputPort;
import dev.splc.frontend.ir.Expr;
import dev.splc.frontend.ir.Exprs;
import dev.splc.frontend.ir.NativeBinding;
import dev.splc.frontend.type.Primitive;
import dev.splc.stdlib.function.string.StringFunctions;
import dev.splc.stdlib.function.string.StringSearchFunctions;
import dev.splc.stdlib.function.string.TokenFunctions;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Finds out whether a source's lines are only looked at in passing, so that it can reuse them. In doubt, one is kept. */
final class LineUse {

    /** Operators that evaluate their expressions while the tuple is at hand, and keep nothing else of it. */
    private static final Set<String> IMMEDIATE =
            Set.of(AttributeUse.FILTER, "spl.relational::Functor", "spl.utility::Custom", "spl.adapter::FileSink");

    /** Their functions remember no argument, though some hand one back as the result. */
    private static final Set<Class<?>> FORGETFUL =
            Set.of(StringFunctions.class, StringSearchFunctions.class, TokenFunctions.class);

    private final OperatorBuilder source;

    /** The name that the line has on one stream. */
    private final String line;

    /** The streams followed so far, each with a name of the line. */
    private final Set<List<Object>> followed;

    private LineUse(OperatorBuilder source, String line, Set<List<Object>> followed) {
        this.source = source;
        this.line = line;
        this.followed = followed;
    }

    /** The line is the attribute with this index on the first output. */
    static boolean isFleeting(OperatorBuilder source, int line) {
        OperatorInstance producer = source.instance();
        OutputPort lines = producer.outputs().get(0);
        return producer.inputs().isEmpty()
                && producer.execution().equals(Execution.PLAIN)
                && !new LineUse(source, lines.type().attribute(line).name(), new HashSet<>())
                        .isKeptAfter(producer, lines);
    }

    private boolean isKeptAfter(OperatorInstance sender, OutputPort port) {
        if (!followed.add(List.of(sender.index(), port.index(), line))) {
            return false;
        }
        return !source.callsDirectly(sender, port.index())
                || source.graph().stream()
                        .filter(consumer -> AttributeUse.isFedBy(consumer, sender.index()))
                        .anyMatch(this::isKeptBy);
    }

    private boolean isKeptBy(OperatorInstance consumer) {
        if (!IMMEDIATE.contains(AttributeUse.kind(consumer))
                || !consumer.execution().equals(Execution.PLAIN)
                || consumer.inputs().stream().anyMatch(port -> port.historyDepth() > 0 || port.tupleChanged())) {
            return true;
        }
        List<Expr> expressions = AttributeUse.expressions(consumer);
        for (OutputPort port : consumer.outputs()) {
            if (AttributeUse.kind(consumer).equals(AttributeUse.FILTER) && isKeptAfter(consumer, port)) {
                return true;
            }
            for (OutputPort.Assignment assignment : port.assignments()) {
                String name = port.type().attribute(assignment.attribute()).name();
                if (isLine(assignment.value())) {
                    if (new LineUse(source, name, followed).isKeptAfter(consumer, port)) {
                        return true;
                    }
                    expressions.remove(assignment.value());
                }
            }
        }
        return expressions.stream().anyMatch(expr -> keeps(expr, true));
    }

    private boolean isLine(Expr expr) {
        return expr instanceof Expr.Attribute attribute
                && attribute.tuple() instanceof Expr.InputTuple input
                && input.type().attribute(attribute.index()).name().equals(line);
    }

    private boolean keeps(Expr expr, boolean isResultKept) {
        if (expr instanceof Expr.Attribute attribute && attribute.tuple() instanceof Expr.InputTuple) {
            return isResultKept && isLine(expr);
        } else if (expr instanceof Expr.InputTuple) {
            return true;
        }
        boolean areOperandsKept = mayKeepOperands(expr, isResultKept);
        List<Expr> operands = Exprs.operands(expr);
        return operands.stream().anyMatch(operand -> keeps(operand, areOperandsKept));
    }

    private static boolean mayKeepOperands(Expr expr, boolean isResultKept) {
        boolean resultHoldsNoString =
                expr.type() == Primitive.BOOLEAN || expr.type().isIntegral();
        if (expr instanceof Expr.NativeCall call && isForgetful(call.function())) {
            boolean copies = call.function().method().getDeclaringClass() == TokenFunctions.class;
            return isResultKept && !resultHoldsNoString && !copies;
        }
        return !(expr instanceof Expr.Binary && resultHoldsNoString);
    }

    private static boolean isForgetful(NativeBinding function) {
        return FORGETFUL.contains(function.method().getDeclaringClass())
                && !function.mutableParameters().contains(true);
    }
}
