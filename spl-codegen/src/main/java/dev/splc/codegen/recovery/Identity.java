package dev.splc.codegen.recovery;

import dev.splc.frontend.graph.InputPort;
import dev.splc.frontend.graph.OperatorInstance;
import dev.splc.frontend.graph.OutputPort;
import dev.splc.frontend.graph.Window;
import dev.splc.frontend.ir.Expr;
import dev.splc.frontend.ir.Exprs;
import dev.splc.frontend.ir.Stmt;
import dev.splc.frontend.model.GuestProgram;
import dev.splc.frontend.type.TupleType;
import dev.splc.frontend.type.Type;
import dev.splc.runtime.recovery.ProgramIdentity;
import dev.splc.runtime.value.RString;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Describes a checked graph and the shape of its state, for telling whether a checkpoint is from the same program. Stored
 * checkpoints hold digests of these texts, so no later release may word them differently.
 */
final class Identity {
    private final List<OperatorInstance> graph;
    private final IdentityHashMap<Type, String> typeDigests = new IdentityHashMap<>();
    private final StringBuilder lines = new StringBuilder();

    Identity(List<OperatorInstance> graph) {
        this.graph = graph;
    }

    /** Takes an operator as it is generated, and the number of points in its {@code onProcess}. */
    void add(OperatorInstance operator, int points) {
        List<String> parts = new ArrayList<>();
        parts.add(operator.model().namespace() + "::" + operator.model().name());
        operator.inputs().forEach(port -> parts.add(input(port)));
        operator.outputs().forEach(port -> parts.add(output(port)));
        for (Stmt.Declare state : operator.state()) {
            parts.add("state " + state.variable().name() + " "
                    + type(state.variable().type()));
        }
        parts.add("points " + points);
        parts.add("event time " + (operator.eventTime() != null));
        new TreeMap<>(operator.arguments()).forEach((name, argument) -> {
            parts.add("parameter " + name + " " + String.join(",", argument.words()));
            addIfConstant("parameter " + name + " of " + operator.name(), argument.values());
        });
        for (InputPort port : operator.inputs()) {
            Window window = port.window();
            if (window != null) {
                addIfConstant("window on port " + port.index() + " of " + operator.name(), sizes(window));
            }
        }
        GuestProgram guest = operator.guestProgram();
        if (guest != null) {
            addFact("state of the program in " + operator.name(), guest.stateShape());
        }
        addFact(ProgramIdentity.OPERATOR + operator.name(), String.join(";", parts));
    }

    String text() {
        return lines.toString();
    }

    /** A fact of its own, since a later release may find more expressions constant. */
    private void addIfConstant(String thing, List<Expr> values) {
        List<String> texts = new ArrayList<>();
        for (Expr value : values) {
            if (value instanceof Expr.Constant constant) {
                plainText(constant.value()).ifPresent(texts::add);
            }
        }
        if (!texts.isEmpty() && texts.size() == values.size()) {
            addFact(thing, String.join("\n", texts));
        }
    }

    /** Java's releases differ in how they print a floating-point number in decimal. */
    private static Optional<String> plainText(Object value) {
        if (value instanceof Double || value instanceof Float) {
            return Optional.of(Double.toHexString(((Number) value).doubleValue()));
        }
        boolean isPlain = value instanceof Integer
                || value instanceof Long
                || value instanceof Boolean
                || value instanceof RString
                || value instanceof String;
        return isPlain ? Optional.of(value.toString()) : Optional.empty();
    }

    private void addFact(String thing, String description) {
        lines.append(ProgramIdentity.digest(description))
                .append(' ')
                .append(thing)
                .append('\n');
    }

    private String input(InputPort port) {
        String sources = port.sources().stream()
                .map(source -> graph.get(source.operator()).name() + ":" + source.port() + keys(source))
                .collect(Collectors.joining(","));
        Window window = port.window();
        return "in " + type(port.type()) + " from " + sources + " history " + port.historyDepth()
                + (window == null ? "" : " window " + window(window));
    }

    private static String keys(InputPort.Source source) {
        return source.entries().stream()
                .map(entry -> " split by " + String.join(" ", entry.attributes()))
                .collect(Collectors.joining());
    }

    private String window(Window window) {
        String kind =
                switch (window.kind()) {
                    case TUMBLING -> "tumbling";
                    case SLIDING -> "sliding";
                    case TIME_INTERVAL -> "timeInterval";
                };
        return kind + " " + policy(window.eviction()) + " " + policy(window.trigger()) + " by "
                + types(window.partitionKeys()) + " evicts " + (window.partitionEviction() != null);
    }

    private String policy(Window.@Nullable Policy policy) {
        if (policy instanceof Window.Delta delta) {
            return "delta " + type(delta.attribute().type());
        } else if (policy instanceof Window.Count) {
            return "count";
        } else if (policy instanceof Window.Time) {
            return "time";
        }
        return policy instanceof Window.Punctuation ? "punct" : "none";
    }

    private static List<Expr> sizes(Window window) {
        List<Expr> sizes = new ArrayList<>();
        for (Window.Policy policy : Arrays.asList(window.eviction(), window.trigger())) {
            if (policy instanceof Window.Count count) {
                sizes.add(count.size());
            } else if (policy instanceof Window.Time time) {
                sizes.add(time.seconds());
            } else if (policy instanceof Window.Delta delta) {
                sizes.add(delta.limit());
            } else if (policy instanceof Window.Interval interval) {
                sizes.addAll(List.of(interval.duration(), interval.creationPeriod(), interval.offset()));
            }
        }
        return sizes;
    }

    /** The output functions decide what an Aggregate keeps. */
    private String output(OutputPort port) {
        StringBuilder text = new StringBuilder("out " + type(port.type()));
        for (OutputPort.Assignment assignment : port.assignments()) {
            Exprs.forEach(assignment.value(), expr -> {
                if (assignment.explicit() && expr instanceof Expr.OutputCall call) {
                    text.append(" " + assignment.attribute() + "=" + call.name() + "(" + types(call.arguments()) + ")");
                }
            });
        }
        return text.toString();
    }

    private String types(List<Expr> values) {
        return values.stream().map(value -> type(value.type())).collect(Collectors.joining(","));
    }

    /** A digest, as a type that repeats its parts has a text of exponential length. */
    private String type(Type type) {
        String digest = typeDigests.get(type);
        if (digest == null) {
            digest = ProgramIdentity.digest(describe(type));
            typeDigests.put(type, digest);
        }
        return digest;
    }

    private String describe(Type type) {
        if (type instanceof TupleType tuple) {
            return tuple.attributes().stream()
                    .map(attribute -> type(attribute.type()) + " " + attribute.name())
                    .collect(Collectors.joining(",", "tuple ", ""));
        } else if (type instanceof Type.ListType list) {
            return "list " + type(list.element()) + " " + Math.max(0, list.bound());
        } else if (type instanceof Type.SetType set) {
            return "set " + type(set.element()) + " " + Math.max(0, set.bound());
        } else if (type instanceof Type.MapType map) {
            return "map " + type(map.key()) + " " + type(map.value()) + " " + Math.max(0, map.bound());
        } else if (type instanceof Type.OptionalType optional) {
            return "optional " + type(optional.value());
        }
        // The rest print as SPL spells them.
        return type.toString();
    }
}
