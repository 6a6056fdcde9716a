package dev.splc.codegen.expression;

import dev.splc.frontend.ir.Expr;
import dev.splc.frontend.ir.Exprs;
import dev.splc.frontend.ir.Statements;
import dev.splc.frontend.ir.Stmt;
import dev.splc.frontend.type.Primitive;
import dev.splc.frontend.type.TupleType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;

/**
 * Weighs code, and chooses what moves into methods of its own so that no method gets too long. A weight is a rough count
 * of nodes, without those that have been moved away.
 */
final class Sizes {
    /** Keeps a method far below the JVM's limit, and nearly always below the 8,000 bytes that HotSpot compiles. */
    static final int BUDGET = 1200;

    /** Well within the JVM's 255 slots, of which a long takes two. */
    static final int MOST_PARAMETERS = 100;

    /** A cast to a tuple of up to this many attributes is written out where it stands. */
    static final int WIDEST_INLINE_CAST = 32;

    private static final int CALL = 4;
    private static final int ENTRY = 2;
    private static final int SUBSTITUTION = BUDGET / MOST_PARAMETERS;

    private final Predicate<Expr> isSubstituted;
    private final boolean hoistsConstants;
    private final IdentityHashMap<Object, Integer> weights = new IdentityHashMap<>();
    private final Set<Object> cuts = Collections.newSetFromMap(new IdentityHashMap<>());
    private boolean split;

    Sizes(Predicate<Expr> isSubstituted, boolean hoistsConstants) {
        this.isSubstituted = isSubstituted;
        this.hoistsConstants = hoistsConstants;
    }

    static Sizes ofBody(Stmt body) {
        Sizes sizes = new Sizes(expr -> false, true);
        sizes.of(body);
        return sizes;
    }

    boolean hoistsConstants() {
        return hoistsConstants;
    }

    /** Whether anything weighed so far needs more than one method. */
    boolean isSplit() {
        return split;
    }

    /** Whether an expression or statement gets a method of its own. */
    boolean isCut(Object node) {
        return cuts.contains(node);
    }

    int of(Expr expr) {
        Integer known = weights.get(expr);
        if (known == null) {
            known = weigh(expr);
            weights.put(expr, known);
        }
        return known;
    }

    int of(Stmt statement) {
        Integer known = weights.get(statement);
        if (known == null) {
            known = weigh(statement);
            weights.put(statement, known);
        }
        return known;
    }

    /** The weight of evaluating these expressions and putting each value somewhere. */
    int ofEntries(List<Expr> entries) {
        return entries.stream().mapToInt(entry -> of(entry) + ENTRY).sum();
    }

    /** Divides a sequence into runs that each fit in a method; one run if the whole does. */
    static <T> List<List<T>> runs(List<T> items, ToIntFunction<T> weight) {
        List<List<T>> runs = new ArrayList<>();
        int start = 0;
        int used = 0;
        for (int i = 0; i < items.size(); i++) {
            int next = weight.applyAsInt(items.get(i));
            if (i > start && used + next > BUDGET) {
                runs.add(items.subList(start, i));
                start = i;
                used = 0;
            }
            used += next;
        }
        runs.add(items.subList(start, items.size()));
        return runs;
    }

    private int weigh(Expr expr) {
        if (isSubstituted.test(expr)) {
            return SUBSTITUTION;
        }
        if (hoistsConstants && Hoisting.isConstant(expr)) {
            return 2;
        }
        List<Expr> operands = Exprs.operands(expr);
        if (Literals.isLiteral(expr) || operands.size() > MOST_PARAMETERS) {
            return ofSequence(operands.size(), ofEntries(operands));
        }
        return cutToFit(ownWeight(expr, operands.size()), operands, List.of());
    }

    private static int ownWeight(Expr expr, int operands) {
        if (expr instanceof Expr.Cast && expr.type() instanceof TupleType tuple) {
            return CALL * Math.min(tuple.size(), WIDEST_INLINE_CAST);
        } else if (expr instanceof Expr.Submit submit) {
            return submit.port() instanceof Expr.Constant ? CALL : 10 * CALL;
        } else if (expr instanceof Expr.Call || expr instanceof Expr.NativeCall) {
            return 2 + operands;
        }
        return expr instanceof Expr.Step || expr instanceof Expr.Update || expr instanceof Expr.OrElse ? CALL : 1;
    }

    private int weigh(Stmt statement) {
        List<Stmt> children = Statements.children(statement);
        if (statement instanceof Stmt.Block) {
            return ofSequence(
                    children.size(), children.stream().mapToInt(this::of).sum());
        }
        return cutToFit(statement instanceof Stmt.For ? 2 * CALL : 1, Statements.expressions(statement), children);
    }

    private int ofSequence(int length, int total) {
        if (total <= BUDGET || length == 1) {
            return total;
        }
        split = true;
        return CALL * (2 * total / BUDGET + 1);
    }

    private int cutToFit(int own, List<Expr> expressions, List<Stmt> statements) {
        int total = own
                + expressions.stream().mapToInt(this::of).sum()
                + statements.stream().mapToInt(this::of).sum();
        if (total <= BUDGET) {
            return total;
        }
        List<Object> candidates = new ArrayList<>(statements);
        expressions.stream().filter(expr -> expr.type() != Primitive.VOID).forEach(candidates::add);
        candidates.sort(Comparator.comparingInt(node -> -weights.getOrDefault(node, 0)));
        for (Object candidate : candidates) {
            int saved = weights.getOrDefault(candidate, 0) - CALL;
            if (total > BUDGET && saved > 0) {
                cuts.add(candidate);
                split = true;
                total -= saved;
            }
        }
        return total;
    }
}
