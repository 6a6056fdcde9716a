package dev.splc.codegen.expression;

import com.palantir.javapoet.TypeName;
import dev.splc.codegen.syntax.JavaExpr;
import dev.splc.codegen.syntax.Lines;
import dev.splc.frontend.ast.BinaryOperator;
import dev.splc.frontend.ast.UnaryOperator;
import dev.splc.frontend.ir.Expr;
import dev.splc.frontend.ir.Exprs;
import dev.splc.frontend.ir.Statements;
import dev.splc.frontend.ir.Stmt;
import dev.splc.frontend.type.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Spares sets and maps work: a subscript reuses the search of the {@code in} before it, and a token needs no string. */
final class Lookups {
    private final Expressions expressions;
    private final Scope scope;

    Lookups(Expressions expressions) {
        this.expressions = expressions;
        this.scope = expressions.scope();
    }

    /** The slot or -1, if the key is the variable of a loop over tokens. */
    Optional<JavaExpr> slotOfToken(Expr key, Expr collection) {
        return key instanceof Expr.Read read && !(collection.type() instanceof Type.ListType)
                ? scope.tokensBehind(read.variable())
                        .map(tokens -> expressions.read(collection).call("slotOfToken", tokens))
                : Optional.empty();
    }

    /** Writes the condition. If it guards subscripts, the slot is first put in a local variable, which they then use. */
    JavaExpr condition(Stmt.If conditional, Lines lines) {
        Expr test = conditional.condition();
        boolean isNegated = false;
        if (test instanceof Expr.Unary unary && unary.operator() == UnaryOperator.NOT) {
            test = unary.operand();
            isNegated = true;
        }
        if (test instanceof Expr.Binary in && isPlainSearch(in)) {
            List<Expr.Index> guarded = guardedBy(in, isNegated ? conditional.otherwise() : conditional.then());
            if (!guarded.isEmpty()) {
                JavaExpr search = slotOfToken(in.left(), in.right())
                        .orElseGet(() -> expressions.read(in.right()).call("slotOf", expressions.read(in.left())));
                JavaExpr slot = lines.declare(TypeName.INT, scope.name("slot"), search);
                guarded.forEach(entry -> scope.defineSlot(entry, slot));
                return slot.infix(isNegated ? "<" : ">=", "0");
            }
        }
        return expressions.read(conditional.condition());
    }

    private boolean isPlainSearch(Expr.Binary in) {
        return in.operator() == BinaryOperator.IN
                && in.right().type() instanceof Type.MapType
                && expressions.isTrivial(in.left())
                && expressions.isTrivial(in.right())
                && !expressions.needsGuard(in);
    }

    /** The subscripts with the same map and key in the branch's first statement, if neither can change before them. */
    private List<Expr.Index> guardedBy(Expr.Binary in, @Nullable Stmt branch) {
        Stmt first = branch;
        while (first instanceof Stmt.Block block) {
            first = block.statements().isEmpty() ? null : block.statements().get(0);
        }
        List<Expr.Index> entries = new ArrayList<>();
        if (first != null && !(first instanceof Stmt.While)) {
            for (Expr whole : Statements.expressions(first)) {
                if (!isStill(whole)) {
                    return List.of();
                }
                collect(whole, in, entries);
            }
        }
        return entries;
    }

    /** Whether only the outermost operation can have an effect, and all is evaluated in the method at hand. */
    private boolean isStill(Expr whole) {
        return !Exprs.contains(whole, expressions.sizes()::isCut)
                && (isStore(whole) || whole instanceof Expr.Submit || !hasEffect(whole))
                && Exprs.operands(whole).stream().noneMatch(operand -> Exprs.contains(operand, Lookups::hasEffect));
    }

    private static boolean isStore(Expr expr) {
        return expr instanceof Expr.Assign || expr instanceof Expr.Update || expr instanceof Expr.Step;
    }

    /** A stateful call may wait, and so let another thread change the map. */
    private static boolean hasEffect(Expr expr) {
        return !Exprs.changedPlaces(expr).isEmpty()
                || expr instanceof Expr.Submit
                || (expr instanceof Expr.Call call && call.function().stateful())
                || (expr instanceof Expr.NativeCall call && call.function().stateful());
    }

    private static void collect(Expr expr, Expr.Binary in, List<Expr.Index> entries) {
        if (expr instanceof Expr.Index entry
                && isSamePlace(entry.target(), in.right())
                && isSamePlace(entry.index(), in.left())) {
            entries.add(entry);
        } else {
            Exprs.operands(expr).forEach(operand -> collect(operand, in, entries));
        }
    }

    private static boolean isSamePlace(Expr one, Expr other) {
        if (one instanceof Expr.Attribute a && other instanceof Expr.Attribute b) {
            return a.index() == b.index() && isSamePlace(a.tuple(), b.tuple());
        } else if (one instanceof Expr.InputTuple a && other instanceof Expr.InputTuple b) {
            return a.port() == b.port() && a.age() == b.age();
        }
        return one instanceof Expr.Read a
                && other instanceof Expr.Read b
                && a.variable().id() == b.variable().id();
    }
}
