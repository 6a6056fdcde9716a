package dev.splc.uel.generate;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.splc.codegen.spi.Bindings;
import dev.splc.codegen.spi.OperatorBuilder;
import dev.splc.frontend.graph.EventTime;
import dev.splc.frontend.graph.InputPort;
import dev.splc.frontend.ir.Expr;
import dev.splc.frontend.type.Primitive;
import dev.splc.uel.model.TriggerParameters;
import dev.splc.uel.runtime.Conversion;
import dev.splc.uel.runtime.state.Moment;
import java.util.List;
import java.util.Optional;

/** Writes where a Trigger's time and time zone come from. */
final class TimeWriter {
    private static final long NANOS_PER_MILLI = 1_000_000;

    private final OperatorBuilder operator;
    private final String now;
    private boolean isUsed;

    TimeWriter(OperatorBuilder operator) {
        this.operator = operator;
        now = operator.field(TypeName.get(Moment.class), "now");
        CodeBlock zone = operator.instance()
                .value(TriggerParameters.TIME_ZONE)
                .map(name -> CodeBlock.of("$T.zoneNamed($L)", Moment.class, operator.read(name, Bindings.NONE)))
                .orElse(CodeBlock.of("$L.zone()", operator.context()));
        operator.onOpen(CodeBlock.of("$N = new $T($L);\n", now, Moment.class, zone));
    }

    CodeBlock now() {
        isUsed = true;
        return CodeBlock.of("$N", now);
    }

    /** Whether anything written so far asks for the time. */
    boolean isUsed() {
        return isUsed;
    }

    /** The statement that moves {@link #now} to the arriving event. */
    CodeBlock advance() {
        Optional<Expr> given = operator.instance().value(TriggerParameters.EVENT_TIME);
        if (given.isEmpty() && carriesEventTime()) {
            return CodeBlock.of(
                    "$N.set($T.floorDiv($L, $LL));\n", now, Math.class, operator.eventTime(0), NANOS_PER_MILLI);
        }
        return given.map(time -> CodeBlock.of("$N.set($L);\n", now, millis(time)))
                .orElseGet(this::readClock);
    }

    CodeBlock readClock() {
        return CodeBlock.of("$N.set($L.clock().epochNanos() / $LL);\n", now, operator.context(), NANOS_PER_MILLI);
    }

    private CodeBlock millis(Expr time) {
        CodeBlock value = operator.read(time, operator.arriving(0));
        return time.type() == Primitive.INT64 ? value : CodeBlock.of("$T.toMillis($L)", Conversion.class, value);
    }

    private boolean carriesEventTime() {
        InputPort events = operator.instance().inputs().get(0);
        List<EventTime> upstream =
                EventTime.upstreamOf(events, operator.graph()::get).orElse(List.of());
        return !upstream.isEmpty() && upstream.stream().allMatch(time -> time.isCarriedBy(events.type()));
    }
}
