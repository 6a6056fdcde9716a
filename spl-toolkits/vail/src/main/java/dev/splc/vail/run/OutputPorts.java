package dev.splc.vail.run;

import dev.splc.runtime.value.Tuple;
import dev.splc.runtime.value.TupleType;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Turns the events of some paths into tuples. */
public final class OutputPorts implements HostedEngine.Outlet {
    private final Map<String, List<Function<@Nullable Object, Runnable>>> ports = new HashMap<>();

    public <T extends Tuple> OutputPorts bind(String path, TupleType<T> type, Consumer<T> submit) {
        ports.computeIfAbsent(path, none -> new ArrayList<>()).add(value -> {
            T tuple = SplValues.toTuple(type, value);
            return () -> submit.accept(tuple);
        });
        return this;
    }

    @Override
    public @Nullable Runnable prepare(Instant at, String path, @Nullable Object value) {
        List<Function<@Nullable Object, Runnable>> bound = ports.get(path);
        if (bound == null) {
            return null;
        }
        List<Runnable> submissions =
                bound.stream().map(port -> port.apply(value)).toList();
        return () -> submissions.forEach(Runnable::run);
    }
}
