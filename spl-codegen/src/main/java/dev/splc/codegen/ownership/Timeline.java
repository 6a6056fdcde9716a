package dev.splc.codegen.ownership;

import dev.splc.codegen.types.Carriers;
import dev.splc.frontend.ir.Expr;
import dev.splc.frontend.ir.Exprs;
import dev.splc.frontend.ir.Statements;
import dev.splc.frontend.ir.Stmt;
import dev.splc.frontend.ir.Variable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** What happens to the variables of one function or operator, and when. Statements are numbered in source order. */
final class Timeline {
    /** The first and last statement of a stretch of code. */
    record Range(int first, int last) {}

    private final Passing passing;
    private final Aliases aliases;

    private final Map<Integer, Need> depths = new HashMap<>();
    private final Set<Integer> replaced = new HashSet<>();
    private final Set<Integer> referenced = new HashSet<>();
    private final Map<Integer, Integer> lastChangesInPlace = new HashMap<>();
    private final Map<Integer, NavigableMap<Integer, List<Expr>>> changesByGroup = new HashMap<>();

    private final Map<Integer, Integer> declarations = new HashMap<>();
    private final Map<Integer, Range> lifetimes = new HashMap<>();
    private final IdentityHashMap<Expr, Integer> earliestFollowers = new IdentityHashMap<>();
    private final List<Integer> openLoops = new ArrayList<>();
    private int now;

    Timeline(Passing passing, Aliases aliases) {
        this.passing = passing;
        this.aliases = aliases;
    }

    void add(Stmt statement) {
        now++;
        if (statement instanceof Stmt.While) {
            openLoops.add(now);
        }
        Statements.expressions(statement).forEach(this::add);
        if (statement instanceof Stmt.Declare declare) {
            declarations.put(declare.variable().id(), now);
        } else if (statement instanceof Stmt.For) {
            openLoops.add(++now);
        }
        int start = now;
        List<Stmt> children = Statements.children(statement);
        children.forEach(this::add);
        for (Stmt child : children) {
            if (child instanceof Stmt.Declare declare) {
                int id = declare.variable().id();
                lifetimes.put(id, new Range(declarations.getOrDefault(id, start), now));
            }
        }
        if (statement instanceof Stmt.For loop) {
            lifetimes.put(loop.variable().id(), new Range(start, now));
        }
        if (statement instanceof Stmt.For || statement instanceof Stmt.While) {
            openLoops.remove(openLoops.size() - 1);
        }
    }

    void add(Expr expr) {
        Exprs.forEach(expr, this::note);
    }

    /** How deeply the root's value is changed in place, as the need that this puts on what it is given. */
    Need depth(int root) {
        return depths.getOrDefault(root, Need.KEEP);
    }

    boolean isReplaced(int root) {
        return replaced.contains(root);
    }

    /** Whether a reference to the root, or to a part of it, is made. */
    boolean isReferenced(int root) {
        return referenced.contains(root);
    }

    /** Whether a local variable's value is changed in place for the last time before this read of it. */
    boolean isSettledAt(Expr.Read read) {
        return lastChangesInPlace.getOrDefault(read.variable().id(), 0) < earliestFollowers.getOrDefault(read, 0);
    }

    Optional<Range> lifetime(Variable variable) {
        return Optional.ofNullable(lifetimes.get(variable.id()));
    }

    boolean changes(Expr place, Range range) {
        return changesByGroup
                .getOrDefault(aliases.group(place), Collections.emptyNavigableMap())
                .subMap(range.first(), true, range.last(), true)
                .values()
                .stream()
                .anyMatch(changed -> changed.stream().anyMatch(each -> aliases.overlap(each, place)));
    }

    private void note(Expr expr) {
        if (expr instanceof Expr.Read read) {
            earliestFollowers.merge(read, earliestFollower(read.variable()), Math::min);

        } else if (Passing.isCall(expr)) {
            noteArguments(expr);
        } else {
            Exprs.changedPlaces(expr).forEach(this::noteStore);
        }
    }

    /** The first statement that can run after the current one while the variable lives. */
    private int earliestFollower(Variable variable) {
        int declared = declarations.getOrDefault(variable.id(), 0);
        return openLoops.stream().filter(loop -> loop > declared).findFirst().orElse(now);
    }

    private void noteArguments(Expr call) {
        List<Expr> arguments = Exprs.operands(call);
        Set<Integer> overlapping = aliases.overlappingArguments(call);
        for (int i = 0; i < arguments.size(); i++) {
            Expr argument = arguments.get(i);
            if (!Places.isPlace(argument)) {
                continue;
            }
            if (passing.needsRef(call, i)) {
                noteStore(argument);
            }
            if (Passing.isMutable(call, i) && Carriers.isChangeable(argument.type())) {
                noteChange(argument, Need.OWN);
            }
            if (passing.needsRef(call, i) || (call instanceof Expr.Call && overlapping.contains(i))) {
                referenced.add(Places.rootKey(argument));
            }
        }
    }

    private void noteStore(Expr place) {
        if (place instanceof Expr.Unwrap unwrap) {
            // The value of an optional is its carrier.
            noteStore(unwrap.operand());
        } else if (!Places.isPart(place)) {
            replaced.add(Places.rootKey(place));
            noteChange(place, Need.KEEP);
        } else if (place instanceof Expr.Attribute attribute && !Places.isPart(attribute.tuple())) {
            noteChange(place, Carriers.hasChangeableParts(attribute.tuple().type()) ? Need.SHELL : Need.OWN);
        } else {
            noteChange(place, Need.OWN);
        }
    }

    private void noteChange(Expr place, Need depth) {
        int root = Places.rootKey(place);
        depths.merge(root, depth, Need::atLeast);
        if (depth != Need.KEEP) {
            lastChangesInPlace.put(root, now);
        }
        changesByGroup
                .computeIfAbsent(aliases.group(place), group -> new TreeMap<>())
                .computeIfAbsent(now, time -> new ArrayList<>())
                .add(place);
    }
}
