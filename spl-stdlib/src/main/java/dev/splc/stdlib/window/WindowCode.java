package dev.splc.stdlib.window;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.splc.codegen.spi.Bindings;
import dev.splc.codegen.spi.OperatorBuilder;
import dev.splc.frontend.graph.OperatorInstance;
import dev.splc.frontend.graph.Window;
import dev.splc.frontend.ir.Expr;
import dev.splc.frontend.type.Primitive;
import dev.splc.runtime.window.IntervalWindow;
import dev.splc.runtime.window.Sizes;
import dev.splc.runtime.window.SlidingWindow;
import dev.splc.runtime.window.TumblingWindow;
import dev.splc.runtime.window.WindowHandler;
import java.util.Objects;

/** The window of one input port: its field, its policies and timers, its end and its place in snapshots. */
public final class WindowCode {
    private final OperatorBuilder operator;
    private final int port;
    private final Window clause;
    private final TypeName tupleType;
    private final TypeName contentsType;
    private final String field;
    private final CodeBlock.Builder setup = CodeBlock.builder();

    /**
     * Declares the window.
     *
     * @param contentsType the {@code Contents} that the operator keeps for each partition
     */
    public WindowCode(OperatorBuilder operator, int port, TypeName contentsType) {
        this.operator = operator;
        this.port = port;
        this.clause = clause(operator.instance(), port);
        this.tupleType =
                operator.java().typeName(operator.instance().inputs().get(port).type());
        this.contentsType = contentsType;
        this.field = operator.field(Members.generic(runtimeClass(), tupleType, contentsType), "window");
    }

    /** The clause of a port whose model requires one. */
    public static Window clause(OperatorInstance instance, int port) {
        return Objects.requireNonNull(instance.inputs().get(port).window());
    }

    public String field() {
        return field;
    }

    /** The superclass of the window's handler. */
    public TypeName handlerType() {
        return Members.generic(WindowHandler.class, tupleType, contentsType);
    }

    /** Calls a method of the window, without arguments, before it starts. */
    public void option(String method) {
        setup.add("$L.$L();\n", field, method);
    }

    /** Gives the handler's class the partition keys, and adds it to the operator. */
    public void addHandler(TypeSpec.Builder handler) {
        if (clause.partitioned()) {
            KeyCode key = KeyCode.of(operator, clause.partitionKeys(), "partitionKey");
            String tuple = operator.name("tuple");
            handler.addMethod(Members.override("partitionKey")
                    .returns(Object.class)
                    .addParameter(tupleType, tuple)
                    .addCode(key.returning(operator, clause.partitionKeys(), Members.bind(port, tuple)))
                    .build());
            setup.add("$L.partitionBy($L);\n", field, key.descriptor());
        }
        operator.nestedType(handler.build());
    }

    /** Makes every tuple of the port enter the window. */
    public void insertArrivals() {
        CodeBlock.Builder code = CodeBlock.builder().add(operator.locate(clause.span()));
        if (clause.kind() == Window.Kind.TIME_INTERVAL) {
            code.add("$L.insert($L, $L);\n", field, operator.tuple(), operator.eventTime(port));
        } else {
            code.add("$L.insert($L);\n", field, operator.tuple());
        }
        operator.onTuple(port, code.build());
    }

    /** Opens the window with a handler, reporting the number of its partitions under the metric's name. */
    public void open(CodeBlock handler, String partitionMetric) {
        eviction();
        trigger();
        partitionEviction();
        operator.onOpen(CodeBlock.builder()
                .add(
                        "$L = new $T<>($L, $L, $S);\n",
                        field,
                        runtimeClass(),
                        operator.context(),
                        handler,
                        partitionMetric)
                .add(setup.build())
                .build());
        operator.onFinalMarker(port, call("finish()"));
        operator.onSnapshot(CodeBlock.of("$L.save(out);\n", field), CodeBlock.of("$L.restore(in);\n", field));
    }

    private Class<?> runtimeClass() {
        return switch (clause.kind()) {
            case TUMBLING -> TumblingWindow.class;
            case SLIDING -> SlidingWindow.class;
            case TIME_INTERVAL -> IntervalWindow.class;
        };
    }

    private void eviction() {
        if (clause.eviction() instanceof Window.Punctuation) {
            operator.onWindowMarker(port, call("flushAll()"));
        } else if (clause.eviction() instanceof Window.Interval interval) {
            configure("setDuration", interval.duration(), "");
            configure("setCreationPeriod", interval.creationPeriod(), "");
            configure("setDiscardAge", interval.discardAge(), "");
            configure("setOffset", interval.offset(), "");
            operator.onWatermark(port, call("advance(watermark)"));
        } else if (clause.kind() == Window.Kind.TUMBLING) {
            policy(clause.eviction(), "flush", "flushAll()");
        } else {
            policy(clause.eviction(), "evict", "onEvictionTimer()");
        }
    }

    private void trigger() {
        if (clause.trigger() != null) {
            policy(clause.trigger(), "trigger", "onTriggerTimer()");
        }
    }

    private void policy(Window.Policy policy, String verb, String onTimer) {
        if (policy instanceof Window.Count count) {
            configure(verb + "ByCount", count.size(), "");
        } else if (policy instanceof Window.Time time) {
            configure(verb + "ByTime", time.seconds(), ", " + operator.timer(verb + "Timer", call(onTimer)));
        } else if (policy instanceof Window.Delta delta) {
            setup.add("$L.$LByDelta($L);\n", field, verb, new DeltaCode(operator, port, delta).generate());
        }
    }

    private void partitionEviction() {
        Window.PartitionEviction eviction = clause.partitionEviction();
        if (eviction != null) {
            String method =
                    switch (eviction.measure()) {
                        case PARTITION_AGE -> "limitPartitionAge";
                        case PARTITION_COUNT -> "limitPartitionCount";
                        case TUPLE_COUNT -> "limitTupleCount";
                    };
            configure(method, eviction.limit(), "");
        }
    }

    private void configure(String method, Expr size, String moreArguments) {
        CodeBlock value = operator.read(size, Bindings.NONE);
        if (size instanceof Expr.Cast cast
                && cast.type() == Primitive.INT32
                && cast.operand().type() == Primitive.UINT32) {
            value = CodeBlock.of("$T.unsignedCount($L)", Sizes.class, value);
        }
        setup.add(operator.locate(size.span())).add("$L.$L($L$L);\n", field, method, value, moreArguments);
    }

    private CodeBlock call(String method) {
        return CodeBlock.builder()
                .add(operator.locate(clause.span()))
                .add("$L.$L;\n", field, method)
                .build();
    }
}
