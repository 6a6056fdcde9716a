package dev.splc.e2e.language;

import dev.splc.e2e.language.RandomValues.Routine;
import dev.splc.e2e.language.RandomValues.Term;
import dev.splc.e2e.language.RandomValues.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A random operator that copies, changes, passes and submits values, between a source and a sink that retains them. Its
 * model gives what a compiler that always copies would print. Every name and printed line carries the program's tag.
 */
final class RandomProgram {
    private static final int TUPLES = 3;

    private record Step(String text, Consumer<Map<String, ModelPlace>> run) {}

    private final String tag;
    private final Random random;
    private final RandomValues values;
    private final List<Routine> procedures = new ArrayList<>();
    private final StringBuilder functions = new StringBuilder();
    private final List<String> printed = new ArrayList<>();
    private final List<Object> submitted = new ArrayList<>();
    private final String graph;
    private boolean isInOperator;
    private int names;

    RandomProgram(String tag, Random random) {
        this.tag = tag;
        this.random = random;
        this.values = new RandomValues(random);
        for (int i = 0; i < 6; i++) {
            defineRoutine(i % 2 == 0);
        }
        isInOperator = true;
        List<Variable> scope = new ArrayList<>();
        Step state = sequence(
                Stream.generate(() -> declaration(scope, true)).limit(3).toList());
        scope.add(new Variable("In", Shape.RECORD, random.nextInt(3) == 0));
        Step logic = sequence(List.of(block(scope, 12, 2), printAll(scope)));
        Term input = values.value(Shape.RECORD, List.of(), 0);
        Map<String, ModelPlace> variables = new HashMap<>();
        state.run().accept(variables);
        for (int i = 0; i < TUPLES; i++) {
            variables.put("In", ModelPlace.holding(input.valueIn(variables)));
            logic.run().accept(variables);
        }
        graph = """
                stream<Record> %1$sSource = Custom() { logic onProcess: { %2$s } }
                stream<Record> %1$sOut = Custom(%1$sSource as In) { logic state: { %3$s } onTuple In: { %4$s } }
                () as %1$sSink = Custom(%1$sOut as In) {
                  logic state: { mutable Record last; mutable int32 seen = 0; }
                  onTuple In: {
                    if (seen > 0) { printStringLn("%1$s " + (rstring)last + (rstring)In[1]); }
                    last = In; seen++;
                  }
                }
                """.formatted(
                tag, "submit(%s, %sSource);".formatted(input.text(), tag).repeat(TUPLES), state.text(), logic.text());
    }

    String functions() {
        return functions.toString();
    }

    String graph() {
        return graph;
    }

    List<String> expectedLines() {
        return printed;
    }

    private void defineRoutine(boolean returnsValue) {
        List<Variable> parameters = Stream.generate(
                        () -> new Variable(name(), values.shape(), !returnsValue && random.nextInt(3) > 0))
                .limit(2 + random.nextInt(2))
                .toList();
        List<Variable> scope = new ArrayList<>(parameters);
        Step body = sequence(Stream.generate(() -> statement(scope, 1)).limit(4).toList());
        Term result = values.value(returnsValue ? values.pick(scope).shape() : Shape.NUMBER, scope, 1);
        Step ending = returnsValue
                ? new Step(
                        "return " + result.text() + ";",
                        variables -> variables.get(RandomValues.RESULT).set(result.valueIn(variables)))
                : printAll(parameters);
        Routine routine =
                new Routine(tag + name(), parameters, result.shape(), body.run().andThen(ending.run()));
        (returnsValue ? values.functions : procedures).add(routine);
        String head = parameters.stream().map(RandomProgram::declarator).collect(Collectors.joining(", "));
        functions.append("%s %s(%s) {\n%s\n%s\n}\n"
                .formatted(
                        returnsValue ? result.shape().type : "void", routine.name(), head, body.text(), ending.text()));
    }

    private Step block(List<Variable> outer, int length, int depth) {
        List<Variable> scope = new ArrayList<>(outer);
        List<Step> steps = new ArrayList<>(
                Stream.generate(() -> statement(scope, depth)).limit(length).toList());
        steps.add(printAll(scope.subList(outer.size(), scope.size())));
        Step body = sequence(steps);
        return new Step("{\n" + body.text() + "\n}", body.run());
    }

    private Step statement(List<Variable> scope, int depth) {
        Optional<Step> step =
                switch (random.nextInt(13)) {
                    case 0, 1, 2 -> assignment(scope);
                    case 3 ->
                        values.place(Shape.NUMBER, scope, true)
                                .map(place -> new Step(
                                        place.text() + (random.nextBoolean() ? "++;" : " += 1;"),
                                        variables -> place.meaning()
                                                .apply(variables)
                                                .set((Integer) place.valueIn(variables) + 1)));
                    case 4 -> append(scope);
                    case 5, 6 -> procedures.isEmpty() ? Optional.empty() : procedureCall(scope);
                    case 7, 8 -> isInOperator ? Optional.of(submission(scope)) : Optional.empty();
                    case 9 -> depth > 0 ? Optional.of(control(scope, depth - 1)) : Optional.empty();
                    default -> Optional.empty();
                };
        return step.orElseGet(() -> declaration(scope, random.nextInt(3) > 0));
    }

    private Step declaration(List<Variable> scope, boolean mutable) {
        Term value = values.value(values.shape(), scope, 2);
        Variable variable = new Variable(name(), value.shape(), mutable);
        scope.add(variable);
        return new Step(
                declarator(variable) + " = " + value.text() + ";",
                variables -> variables.put(variable.name(), ModelPlace.holding(value.valueIn(variables))));
    }

    private Optional<Step> assignment(List<Variable> scope) {
        Term value = values.value(values.shape(), scope, 2);
        return values.place(value.shape(), scope, true)
                .map(place -> new Step(
                        place.text() + " = " + value.text() + ";",
                        variables -> place.meaning().apply(variables).set(value.valueIn(variables))));
    }

    private Optional<Step> append(List<Variable> scope) {
        Shape list = random.nextBoolean() ? Shape.NUMBERS : Shape.POINTS;
        Term value = values.value(list.parts().get(0), scope, 1);
        return values.place(list, scope, true)
                .map(place -> new Step("appendM(" + place.text() + ", " + value.text() + ");", variables -> {
                    Object element = value.valueIn(variables);
                    place.meaning().apply(variables).change(elements -> elements.add(element));
                }));
    }

    /** The arguments often come from one variable, and so overlap. */
    private Optional<Step> procedureCall(List<Variable> scope) {
        Routine procedure = values.pick(procedures);
        List<Variable> few = List.of(values.pick(scope));
        List<Term> arguments = new ArrayList<>();
        for (Variable parameter : procedure.parameters()) {
            values.place(parameter.shape(), few, parameter.mutable())
                    .or(() -> parameter.mutable()
                            ? values.place(parameter.shape(), scope, true)
                            : Optional.of(values.value(parameter.shape(), scope, 1)))
                    .ifPresent(arguments::add);
        }
        return Optional.of(values.call(procedure, arguments))
                .filter(call -> arguments.size() == procedure.parameters().size())
                .map(call -> new Step(call.text() + ";", call::valueIn));
    }

    private Step submission(List<Variable> scope) {
        Term tuple = values.value(Shape.RECORD, scope, 2);
        return new Step("submit(" + tuple.text() + ", " + tag + "Out);", variables -> {
            Object value = tuple.valueIn(variables);
            if (!submitted.isEmpty()) {
                printed.add(tag + " "
                        + Shape.RECORD
                                .print(submitted.get(submitted.size() - 1))
                                .repeat(2));
            }
            submitted.add(value);
        });
    }

    private Step control(List<Variable> scope, int depth) {
        int kind = random.nextInt(3);
        if (kind == 0) {
            Term test = values.value(Shape.NUMBER, scope, 0);
            Step even = block(scope, 3, depth);
            Step odd = block(scope, 2, depth);
            return new Step(
                    "if (%s %% 2 == 0) %s else %s".formatted(test.text(), even.text(), odd.text()),
                    variables -> (RandomValues.isEven(test, variables) ? even : odd)
                            .run()
                            .accept(variables));
        } else if (kind == 1) {
            Step body = block(scope, 4, depth);
            return new Step(
                    "mutable int32 %1$s = 0; while (%1$s++ < 2) %2$s".formatted(name(), body.text()),
                    body.run().andThen(body.run()));
        }
        Term points = values.value(Shape.POINTS, scope, 1);
        Variable element = new Variable(name(), Shape.POINT, false);
        // The language forbids changing the collection by name; through an alias it is allowed.
        Stream<Variable> outer = scope.stream()
                .map(each -> new Variable(
                        each.name(),
                        each.shape(),
                        each.mutable() && !points.text().startsWith(each.name())));
        Step body = block(Stream.concat(outer, Stream.of(element)).toList(), 3, 0);
        return new Step("for (Point %s in %s) %s".formatted(element.name(), points.text(), body.text()), variables -> {
            for (Object point : (List<?>) points.valueIn(variables)) {
                variables.put(element.name(), ModelPlace.holding(point));
                body.run().accept(variables);
            }
        });
    }

    private Step printAll(List<Variable> scope) {
        return sequence(scope.stream()
                .map(each -> new Step(
                        "printStringLn(\"%s \" + (rstring)%s);".formatted(tag, each.name()),
                        variables -> printed.add(tag + " "
                                + each.shape().print(variables.get(each.name()).get()))))
                .toList());
    }

    private static Step sequence(List<Step> steps) {
        return new Step(
                steps.stream().map(Step::text).collect(Collectors.joining("\n")),
                variables -> steps.forEach(step -> step.run().accept(variables)));
    }

    private static String declarator(Variable variable) {
        return (variable.mutable() ? "mutable " : "") + variable.shape().type + " " + variable.name();
    }

    private String name() {
        return "v" + names++;
    }
}
