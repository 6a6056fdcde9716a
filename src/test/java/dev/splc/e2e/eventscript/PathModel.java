package dev.splc.e2e.eventscript;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A naive model of matching, for the property test. A path is the list of what it has still to match, and every path is
 * followed by itself.
 */
final class PathModel {
    /** An expression; {@code toString} gives its source. */
    sealed interface Term {}

    /** Matches any of the letters. A digit stands for an {@code elapse} of that many seconds. */
    record Marker(String letters, String source) implements Term {
        @Override
        public String toString() {
            return source;
        }
    }

    /** The number rises in textual order. */
    record Emit(int number) implements Term {
        @Override
        public String toString() {
            return "({ !>Out(" + number + "); })";
        }
    }

    /** The operator is a space, {@code |}, {@code &} or {@code -}. */
    record Pair(Term left, char operator, Term right) implements Term {
        @Override
        public String toString() {
            return "(" + left + " " + operator + " " + right + ")";
        }
    }

    /** A negative maximum is none. */
    record Repeat(Term body, int min, int max) implements Term {
        @Override
        public String toString() {
            return "(" + body + "){" + min + "," + (max < 0 ? "" : max) + "}";
        }
    }

    /** Follows a round of a repetition that began in the given step. */
    private record Again(Repeat rest, int step) implements Term {}

    private record Running(char operator, Set<List<Term>> left, Set<List<Term>> right) implements Term {}

    /** What one step does: the paths that then wait, and each path's actions, apart for those that reach the end. */
    private record Result(Set<List<Term>> waiting, Set<List<Integer>> trails, Set<List<Integer>> ends) {
        Result() {
            this(new HashSet<>(), new HashSet<>(), new HashSet<>());
        }

        boolean isAlive() {
            return !waiting.isEmpty() || !ends.isEmpty();
        }
    }

    private Set<List<Term>> paths;
    private int step;
    final List<Integer> firstActions;

    PathModel(Term expression) {
        Result result = new Result();
        follow(List.of(expression), List.of(), result);
        paths = result.waiting();
        firstActions = inOrder(result.trails());
    }

    /** The actions for an event; nothing if it is unexpected. */
    Optional<List<Integer>> take(char event) {
        step++;
        Result result = take(paths, event);
        if (!result.isAlive()) {
            return Optional.empty();
        }
        paths = result.waiting();
        return Optional.of(inOrder(result.trails()));
    }

    private Result take(Set<List<Term>> from, char event) {
        Result result = new Result();
        for (List<Term> path : from) {
            List<Term> rest = path.subList(1, path.size());
            if (path.get(0) instanceof Running both) {
                Result left = take(both.left(), event);
                Result right = take(both.right(), event);
                if (left.isAlive() && (both.operator() == '-' || right.isAlive())) {
                    combine(both.operator(), left, right, rest, result);
                }
            } else if (((Marker) path.get(0)).letters().indexOf(event) >= 0) {
                follow(rest, List.of(), result);
            }
        }
        return result;
    }

    private void follow(List<Term> path, List<Integer> trail, Result result) {
        result.trails().add(trail);
        if (path.isEmpty()) {
            result.ends().add(trail);
            return;
        }
        Term first = path.get(0);
        List<Term> rest = path.subList(1, path.size());
        if (first instanceof Marker) {
            result.waiting().add(List.copyOf(path));
        } else if (first instanceof Emit emit) {
            follow(rest, join(trail, List.of(emit.number())), result);
        } else if (first instanceof Again again) {
            // A round that matched no event ends the repetition.
            follow(again.step() == step ? rest : join(List.of(again.rest()), rest), trail, result);
        } else if (first instanceof Repeat repeat) {
            if (repeat.min() == 0) {
                follow(rest, trail, result);
            }
            if (repeat.max() != 0) {
                Repeat fewer = new Repeat(repeat.body(), Math.max(0, repeat.min() - 1), Math.max(-1, repeat.max() - 1));
                follow(join(List.of(repeat.body(), new Again(fewer, step)), rest), trail, result);
            }
        } else if (first instanceof Pair pair && pair.operator() == ' ') {
            follow(join(List.of(pair.left(), pair.right()), rest), trail, result);
        } else if (first instanceof Pair pair && pair.operator() == '|') {
            follow(join(List.of(pair.left()), rest), trail, result);
            follow(join(List.of(pair.right()), rest), trail, result);
        } else if (first instanceof Pair pair) {
            Result left = new Result();
            Result right = new Result();
            follow(List.of(pair.left()), trail, left);
            follow(List.of(pair.right()), trail, right);
            combine(pair.operator(), left, right, rest, result);
        }
    }

    private void combine(char operator, Result left, Result right, List<Term> rest, Result result) {
        result.trails().addAll(left.trails());
        if (right.isAlive()) {
            result.trails().addAll(right.trails());
        }
        if (!left.waiting().isEmpty() && (operator == '-' || !right.waiting().isEmpty())) {
            result.waiting().add(join(List.of(new Running(operator, left.waiting(), right.waiting())), rest));
        }
        if (!left.ends().isEmpty() && right.ends().isEmpty() == (operator == '-')) {
            Stream.concat(left.ends().stream(), right.ends().stream()).forEach(trail -> follow(rest, trail, result));
        }
    }

    /** Each action once: the first in the text of those that directly follow no action that is still to run. */
    private static List<Integer> inOrder(Set<List<Integer>> trails) {
        TreeSet<Integer> left = trails.stream().flatMap(List::stream).collect(Collectors.toCollection(TreeSet::new));
        List<Integer> order = new ArrayList<>();
        while (!left.isEmpty()) {
            Integer next = left.stream()
                    .filter(action -> left.stream()
                            .noneMatch(other -> !other.equals(action)
                                    && trails.stream()
                                            .anyMatch(trail ->
                                                    Collections.indexOfSubList(trail, List.of(other, action)) >= 0)))
                    .findFirst()
                    .orElse(left.first());
            left.remove(next);
            order.add(next);
        }
        return order;
    }

    private static <T> List<T> join(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
