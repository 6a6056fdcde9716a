package dev.splc.stdlib.format;

import dev.splc.codegen.spi.OperatorBuilder;
import dev.splc.frontend.graph.Execution;
import dev.splc.frontend.graph.OperatorInstance;
import dev.splc.frontend.ir.Expr;
import dev.splc.frontend.ir.Exprs;
import dev.splc.frontend.ir.NativeBinding;
import dev.splc.frontend.type.Primitive;
import dev.splc.frontend.type.TupleType;
import dev.splc.stdlib.function.string.StringFunctions;
import dev.splc.stdlib.function.string.StringSearchFunctions;
import dev.splc.stdlib.function.string.TokenFunctions;
import java.util.List;
import java.util.Set;

/** Finds out whether a source's lines are only looked at in passing, so that it can reuse them. In doubt, one is kept. */
final class LineUse {
    /** Operators that evaluate their expressions while the tuple is at hand, and keep nothing else of it. */
    private static final Set<String> IMMEDIATE = Set.of("spl.relational::Functor", "spl.utility::Custom");

    /** Their functions remember no argument, though some hand one back as the result. */
    private static final Set<Class<?>> FORGETFUL =
            Set.of(StringFunctions.class, StringSearchFunctions.class, TokenFunctions.class);

    private final TupleType type;
    private final int line;

    private LineUse(TupleType type, int line) {
        this.type = type;
        this.line = line;
    }

    /** The line is the attribute with this index on the first output. */
    static boolean isFleeting(OperatorBuilder source, int line) {
        OperatorInstance producer = source.instance();
        LineUse use = new LineUse(producer.outputs().get(0).type(), line);
        return producer.inputs().isEmpty()
                && producer.execution().equals(Execution.PLAIN)
                && source.callsDirectly(0)
                && source.graph().stream()
                        .filter(consumer -> AttributeUse.isFedBy(consumer, producer.index()))
                        .noneMatch(use::isKeptBy);
    }

    private boolean isKeptBy(OperatorInstance consumer) {
        return !IMMEDIATE.contains(AttributeUse.kind(consumer))
                || !consumer.execution().equals(Execution.PLAIN)
                || consumer.inputs().stream().anyMatch(port -> port.historyDepth() > 0 || port.tupleChanged())
                || AttributeUse.expressions(consumer).stream().anyMatch(expr -> keeps(expr, true));
    }

    private boolean keeps(Expr expr, boolean isResultKept) {
        if (expr instanceof Expr.Attribute attribute && attribute.tuple() instanceof Expr.InputTuple input) {
            return isResultKept
                    && input.type()
                            .attribute(attribute.index())
                            .name()
                            .equals(type.attribute(line).name());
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
