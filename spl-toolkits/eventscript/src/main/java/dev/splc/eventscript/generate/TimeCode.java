package dev.splc.eventscript.generate;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.splc.eventscript.model.TimeMarker;
import dev.splc.eventscript.runtime.Instance;
import dev.splc.eventscript.runtime.Times;
import dev.splc.runtime.clock.Clock;
import java.util.List;

/** Writes the method that tells when each time marker is due. */
record TimeCode(Support support, ValueCode values, InstanceClass instances) {
    MethodSpec write(List<TimeMarker> markers) {
        MethodSpec.Builder method = MachineClass.override("dueTime")
                .returns(long.class)
                .addParameter(Instance.class, "instance")
                .addParameter(int.class, "marker")
                .addParameter(long.class, "previousEvent")
                .addParameter(long.class, "after");
        if (markers.isEmpty()) {
            return method.addStatement("return $T.NEVER", Clock.class).build();
        }
        method.addStatement("$1T $2N = ($1T) instance", instances.name, Frame.SELF)
                .addCode("return switch (marker) {\n$>");
        for (int i = 0; i < markers.size(); i++) {
            method.addStatement(
                    "$L -> $L",
                    i < markers.size() - 1 ? "case " + i : "default",
                    due(markers.get(i), Frame.of(Frame.SELF, instances.name)));
        }
        return method.addCode("$<};\n").build();
    }

    private CodeBlock due(TimeMarker marker, Frame frame) {
        if (marker instanceof TimeMarker.Elapse elapse) {
            return CodeBlock.of(
                    "$T.elapse(previousEvent, $L, $LL)",
                    Times.class,
                    values.read(elapse.amount(), frame),
                    elapse.unitNanos());
        }
        if (marker instanceof TimeMarker.ArriveAt arrive) {
            return CodeBlock.of("$T.arrive(after, $L)", Times.class, values.read(arrive.time(), frame));
        }
        TimeMarker.ArriveMatching arrive = (TimeMarker.ArriveMatching) marker;
        List<CodeBlock> parts = arrive.parts().stream()
                .map(part -> part.map(value -> values.read(value, frame)).orElse(CodeBlock.of("$T.ANY", Times.class)))
                .toList();
        return CodeBlock.of(
                "$T.arrive(this, $L, after, $L, $L)",
                Times.class,
                support.place(arrive.span()),
                arrive.nanos(),
                CodeBlock.join(parts, ", "));
    }
}
