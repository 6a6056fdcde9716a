package dev.splc.e2e.language;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Random places and expressions, as SPL text and as their meaning in the model. */
final class RandomValues {
    record Variable(String name, Shape shape, boolean mutable) {}

    /** The meaning finds a place among the variables; for a computed value, a new one that holds it. */
    record Term(String text, Shape shape, Function<Map<String, ModelPlace>, ModelPlace> meaning) {
        Object valueIn(Map<String, ModelPlace> variables) {
            return meaning.apply(variables).get();
        }
    }

    /** The body leaves its result, if it has one, in the variable {@link #RESULT}. */
    record Routine(String name, List<Variable> parameters, Shape result, Consumer<Map<String, ModelPlace>> body) {}

    static final String RESULT = "result";

    final Random random;
    final List<Routine> functions = new ArrayList<>();

    RandomValues(Random random) {
        this.random = random;
    }

    <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    Shape shape() {
        return pick(List.of(Shape.values()));
    }

    Optional<Term> place(Shape shape, List<Variable> scope, boolean mutable) {
        List<Variable> roots = scope.stream()
                .filter(variable -> (variable.mutable() || !mutable)
                        && places(variable, shape).findAny().isPresent())
                .toList();
        return roots.isEmpty()
                ? Optional.empty()
                : Optional.of(pick(places(pick(roots), shape).toList()));
    }

    Term value(Shape shape, List<Variable> scope, int depth) {
        int choice = random.nextInt(12);
        List<Routine> callable = functions.stream()
                .filter(function -> function.result() == shape)
                .toList();
        if (choice == 0 && depth > 0 && !callable.isEmpty()) {
            Routine function = pick(callable);
            return call(
                    function,
                    function.parameters().stream()
                            .map(each -> value(each.shape(), scope, depth - 1))
                            .toList());
        } else if (choice == 1 && depth > 0) {
            Term test = value(Shape.NUMBER, scope, 0);
            Term even = value(shape, scope, depth - 1);
            Term odd = value(shape, scope, depth - 1);
            String text = "(%s %% 2 == 0 ? %s : %s)".formatted(test.text(), even.text(), odd.text());
            return computed(text, shape, variables -> (isEven(test, variables) ? even : odd).valueIn(variables));
        } else if (choice == 2 && depth > 0 && shape == Shape.NUMBERS) {
            Term maybe = value(Shape.MAYBE, scope, depth - 1);
            return computed(
                    "(" + maybe.text() + " ?: [0, 0])",
                    shape,
                    variables -> maybe.meaning().apply(variables).part(0).get());
        }
        return place(shape, choice < 9 ? scope : List.of(), false).orElseGet(() -> literal(shape, scope, depth));
    }

    Term call(Routine routine, List<Term> arguments) {
        String text = arguments.stream().map(Term::text).collect(Collectors.joining(", ", routine.name() + "(", ")"));
        return computed(text, routine.result(), variables -> {
            Map<String, ModelPlace> inside = new HashMap<>(Map.of(RESULT, ModelPlace.holding(0)));
            for (int i = 0; i < arguments.size(); i++) {
                inside.put(
                        routine.parameters().get(i).name(),
                        arguments.get(i).meaning().apply(variables));
            }
            routine.body().accept(inside);
            return inside.get(RESULT).get();
        });
    }

    static boolean isEven(Term number, Map<String, ModelPlace> variables) {
        return (Integer) number.valueIn(variables) % 2 == 0;
    }

    private Term literal(Shape shape, List<Variable> scope, int depth) {
        if (shape == Shape.NUMBER) {
            int number = random.nextInt(1000);
            return computed(Integer.toString(number), shape, variables -> number);
        }
        List<Variable> visible = random.nextInt(4) == 0 ? List.of() : scope;
        List<Term> parts = shape.parts().stream()
                .map(part -> value(part, visible, depth - 1))
                .toList();
        return computed(shape.literal(parts.stream().map(Term::text).toList()), shape, variables -> parts.stream()
                .map(part -> part.valueIn(variables))
                .toList());
    }

    private static Term computed(String text, Shape shape, Function<Map<String, ModelPlace>, Object> value) {
        return new Term(text, shape, variables -> ModelPlace.holding(value.apply(variables)));
    }

    private static Stream<Term> places(Variable root, Shape shape) {
        return withParts(new Term(root.name(), root.shape(), variables -> variables.get(root.name())))
                .filter(place -> place.shape() == shape);
    }

    private static Stream<Term> withParts(Term whole) {
        List<Shape> parts = whole.shape().parts();
        return Stream.concat(
                Stream.of(whole),
                IntStream.range(0, parts.size())
                        .mapToObj(i -> new Term(
                                whole.shape().select(whole.text(), i),
                                parts.get(i),
                                variables -> whole.meaning().apply(variables).part(i)))
                        .flatMap(RandomValues::withParts));
    }
}
