package dev.splc.runtime.toolkit;

import dev.splc.runtime.SplException;
import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import dev.splc.runtime.pe.OperatorContext;
import dev.splc.runtime.pe.Punctuation;
import dev.splc.runtime.value.Tuple;
import dev.splc.runtime.value.TupleType;
import dev.splc.runtime.window.TupleQueue;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.ParameterizedType;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Stands between generated code and a {@link JavaOperator}. It copies every tuple that crosses, so that users need not
 * know who owns a value, and words their exceptions.
 */
public abstract class OperatorDriver {
    final OperatorContext context;
    private final Class<? extends JavaOperator> type;
    private final JavaOperator operator;
    private final List<TupleType<?>> inputs;
    private final List<TupleType<?>> outputs;
    private boolean maySubmit;

    /** An expression of the invocation, over a tuple of input port 0. */
    public abstract class Formula implements Function<Row, @Nullable Object> {
        protected Formula() {}

        protected abstract @Nullable Object evaluate(Tuple tuple);

        @Override
        public final @Nullable Object apply(Row row) {
            requireType(row, inputType(0), "input port 0");
            return evaluate(row.tuple());
        }
    }

    protected OperatorDriver(
            OperatorContext context,
            Class<? extends JavaOperator> type,
            List<TupleType<?>> inputs,
            List<TupleType<?>> outputs) {
        this.context = context;
        this.type = type;
        this.inputs = inputs;
        this.outputs = outputs;
        try {
            operator = type.getConstructor().newInstance();
        } catch (InvocationTargetException e) {
            throw failure(Objects.requireNonNullElse(e.getCause(), e));
        } catch (ReflectiveOperationException e) {
            throw failure(e);
        }
    }

    protected abstract void send(int port, Tuple tuple);

    protected abstract void sendWindowMarker(int port);

    /** Gives a parameter's field its values, of which an enum's come by name. */
    public final void set(String parameter, Object... values) {
        for (Field field : OperatorFields.annotated(type, Parameter.class)) {
            if (field.getName().equals(parameter)) {
                boolean isList = field.getType() == List.class;
                Class<?> element = isList
                        ? (Class<?>) ((ParameterizedType) field.getGenericType()).getActualTypeArguments()[0]
                        : field.getType();
                List<Object> converted = new ArrayList<>();
                for (Object value : values) {
                    converted.add(element.isEnum() ? StateCodec.constant(element, (String) value) : value);
                }
                try {
                    field.set(operator, isList ? converted : converted.get(0));
                } catch (IllegalAccessException e) {
                    throw failure(e);
                }
            }
        }
    }

    public final void open() {
        operator.attach(this);
        try {
            operator.open();
        } catch (Exception e) {
            throw failure(e);
        }
        maySubmit = true;
    }

    public final void produce() {
        try {
            boolean more = true;
            while (more && context.proceed()) {
                more = operator.produce();
            }
        } catch (Exception e) {
            throw failure(e);
        }
    }

    public final void onTuple(int port, Tuple tuple) {
        try {
            operator.onTuple(port, new Row(tuple.copy()));
        } catch (Exception e) {
            throw failure(e);
        }
    }

    /** Null stands for a window without any partition. */
    public final void onWindow(int port, @Nullable TupleQueue<?> tuples) {
        List<Row> rows = new ArrayList<>();
        for (int i = 0; tuples != null && i < tuples.size(); i++) {
            rows.add(new Row(tuples.get(i).copy()));
        }
        try {
            operator.onWindow(port, rows);
        } catch (Exception e) {
            throw failure(e);
        }
    }

    public final void onPunctuation(int port, Punctuation marker) {
        try {
            operator.onPunctuation(port, marker);
        } catch (Exception e) {
            throw failure(e);
        }
    }

    public final void close() {
        if (!maySubmit) {
            return;
        }
        maySubmit = false;
        try {
            operator.close();
        } catch (Exception e) {
            throw failure(e);
        }
    }

    public final void save(BinaryWriter out) {
        try {
            StateCodec codec = codec();
            for (Field field : OperatorFields.annotated(type, State.class)) {
                codec.save(field, operator, out);
            }
            operator.save(out);
        } catch (Exception e) {
            throw failure(e);
        }
    }

    public final void checkpointComplete() {
        try {
            operator.checkpointComplete();
        } catch (Exception e) {
            throw failure(e);
        }
    }

    public final void restore(BinaryReader in) {
        try {
            StateCodec codec = codec();
            for (Field field : OperatorFields.annotated(type, State.class)) {
                codec.restore(field, operator, in);
            }
            operator.restore(in);
        } catch (Exception e) {
            throw failure(e);
        }
    }

    private StateCodec codec() {
        List<TupleType<?>> types = new ArrayList<>(inputs);
        types.addAll(outputs);
        return new StateCodec(types);
    }

    final TupleType<?> inputType(int port) {
        return portType(inputs, port, "input");
    }

    final TupleType<?> outputType(int port) {
        return portType(outputs, port, "output");
    }

    final void submit(int port, Row row) {
        requireType(row, openPort(port), "output port " + port);
        send(port, row.tuple().copy());
    }

    final void submitWindowMarker(int port) {
        openPort(port);
        sendWindowMarker(port);
    }

    private TupleType<?> openPort(int port) {
        if (!maySubmit) {
            throw new SplException("an operator may not submit in open() or close()");
        }
        return outputType(port);
    }

    private static void requireType(Row row, TupleType<?> wanted, String port) {
        if (row.type() != wanted) {
            throw new SplException("the row is a " + row.type() + ", but " + port + " has " + wanted);
        }
    }

    private static TupleType<?> portType(List<TupleType<?>> ports, int port, String kind) {
        if (port < 0 || port >= ports.size()) {
            throw new SplException("there is no " + kind + " port " + port + "; this invocation has " + ports.size());
        }
        return ports.get(port);
    }

    private SplException failure(Throwable cause) {
        if (cause instanceof SplException worded) {
            return worded;
        }
        String place = type.getName();
        for (StackTraceElement frame : cause.getStackTrace()) {
            if (frame.getClassName().equals(type.getName())) {
                place += "." + frame.getMethodName() + " (" + frame.getFileName() + ":" + frame.getLineNumber() + ")";
                break;
            }
        }
        return new SplException(place + " threw " + cause, cause);
    }
}
