package dev.splc.vail.check;

import dev.splc.frontend.check.Wording;
import dev.splc.frontend.source.Span;
import dev.splc.vail.ast.Expression;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/**
 * Matches the arguments of a call with a procedure's parameters.
 *
 * @param variadic whether any number of arguments may follow those for the parameters
 */
record Binding(String procedure, List<Formal> formals, boolean variadic) {
    /** A built-in's parameter may have several names. */
    record Formal(List<String> names, boolean required) {}

    /** An entry for each parameter, and then the further arguments. */
    List<Optional<Expression>> bind(
            Span call, List<Expression> receiver, Expression.Arguments arguments, BiConsumer<Span, String> report) {
        List<Optional<Expression>> bound = new ArrayList<>();
        receiver.forEach(value -> bound.add(Optional.of(value)));
        arguments.positional().forEach(value -> bound.add(Optional.of(value)));
        if (bound.size() > formals.size() && !variadic) {
            String most = Wording.count(Math.max(formals.size() - receiver.size(), 0), "argument");
            report.accept(call, "`" + procedure + "` takes at most " + most);
        }
        while (bound.size() < formals.size()) {
            bound.add(Optional.empty());
        }
        List<String> names =
                formals.stream().map(formal -> formal.names().get(0)).toList();
        boolean sound = true;
        for (Expression.Named argument : arguments.named()) {
            String name = argument.name().text();
            int position = IntStream.range(0, formals.size())
                    .filter(i -> formals.get(i).names().contains(name))
                    .findFirst()
                    .orElse(-1);
            if (position < 0) {
                String known = names.isEmpty() ? "" : ", only " + Wording.list(names, "and");
                report.accept(argument.name().span(), "`" + procedure + "` has no parameter `" + name + "`" + known);
                sound = false;
            } else if (bound.set(position, Optional.of(argument.value())).isPresent()) {
                report.accept(argument.name().span(), "`" + name + "` is given twice");
            }
        }
        for (int i = 0; sound && i < formals.size(); i++) {
            if (formals.get(i).required() && bound.get(i).isEmpty()) {
                report.accept(call, "`" + procedure + "` needs a value for `" + names.get(i) + "`");
                sound = false;
            }
        }
        return bound;
    }
}
