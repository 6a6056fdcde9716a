package dev.splc.eventscript.check;

import dev.splc.eventscript.model.DataType;
import dev.splc.eventscript.model.DataType.Basic;
import dev.splc.eventscript.model.Value;
import dev.splc.eventscript.runtime.BuiltIns;
import dev.splc.eventscript.runtime.Operations;
import dev.splc.frontend.source.Span;
import dev.splc.runtime.time.Timestamp;
import dev.splc.runtime.value.RString;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The public methods of a run-time class, as overloaded functions of EventScript. */
final class Methods {
    private static final Map<Class<?>, DataType> TYPES = Map.of(
            boolean.class, Basic.BOOLEAN,
            long.class, Basic.LONG,
            double.class, Basic.DOUBLE,
            RString.class, Basic.STRING,
            Timestamp.class, Basic.TIME);

    static final Methods BUILT_INS = new Methods(BuiltIns.class);
    static final Methods OPERATIONS = new Methods(Operations.class);

    private final Map<String, List<Overload>> byName = new TreeMap<>();

    private record Overload(Method method, List<DataType> parameters, DataType result) {}

    private Methods(Class<?> owner) {
        for (Method method : owner.getMethods()) {
            DataType result = TYPES.get(method.getReturnType());
            if (method.getDeclaringClass() == owner && result != null) {
                List<DataType> parameters = Arrays.stream(method.getParameterTypes())
                        .flatMap(each -> Stream.ofNullable(TYPES.get(each)))
                        .toList();
                byName.computeIfAbsent(method.getName(), name -> new ArrayList<>())
                        .add(new Overload(method, parameters, result));
            }
        }
        // The first that fits is taken, so those that need no conversion to double come first.
        byName.values()
                .forEach(overloads -> overloads.sort(Comparator.comparing(
                                (Overload each) -> each.parameters().contains(Basic.DOUBLE))
                        .thenComparing(each -> each.parameters().size())
                        .thenComparing(each -> each.parameters().toString())));
    }

    /** The arguments as the parameters' types, if these accept them. */
    static Optional<List<Value>> fit(List<Value> arguments, List<DataType> parameters) {
        if (arguments.size() != parameters.size()) {
            return Optional.empty();
        }
        List<Value> fitted = new ArrayList<>();
        for (int i = 0; i < arguments.size(); i++) {
            if (!parameters.get(i).accepts(arguments.get(i).type())) {
                return Optional.empty();
            }
            fitted.add(Values.converted(arguments.get(i), parameters.get(i)));
        }
        return Optional.of(fitted);
    }

    Set<String> names() {
        return byName.keySet();
    }

    Optional<Value> call(String name, List<Value> arguments, Span span) {
        return overloads(name)
                .flatMap(each -> fit(arguments, each.parameters())
                        .<Value>map(fitted -> new Value.BuiltInCall(each.result(), each.method(), fitted, span))
                        .stream())
                .findFirst();
    }

    String signatures(String name) {
        return overloads(name).map(each -> Values.listed(each.parameters())).collect(Collectors.joining(" or "));
    }

    private Stream<Overload> overloads(String name) {
        return byName.getOrDefault(name, List.of()).stream();
    }
}
