package dev.splc.stdlib.utility.lane;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.splc.codegen.spi.OperatorBuilder;
import dev.splc.frontend.graph.OutputPort;
import dev.splc.frontend.type.TupleType;
import dev.splc.stdlib.utility.common.UtilityCode;
import dev.splc.stdlib.window.Members;
import java.util.stream.Stream;

/** Writes an operator whose behaviour is an implementation of {@link Lanes}. */
public final class LaneCode {
    private LaneCode() {}

    /** The implementation is made from the context, the descriptor of the tuples, and the arguments. */
    public static void generate(OperatorBuilder operator, Class<?> implementation, CodeBlock... arguments) {
        TupleType type = operator.instance().inputs().get(0).type();
        TypeName tuple = operator.java().typeName(type);
        CodeBlock[] all = Stream.concat(Stream.of(operator.java().descriptor(type)), Stream.of(arguments))
                .toArray(CodeBlock[]::new);
        String lanes = UtilityCode.statefulHelper(operator, Members.generic(implementation, tuple), "lanes", all);
        operator.onTuple(0, CodeBlock.of("$N.addTuple($L);\n", lanes, operator.tuple()));
        operator.onWindowMarker(0, CodeBlock.of("$N.addWindowMarker();\n", lanes));
        operator.onFinalMarker(0, CodeBlock.of("$N.addFinalMarker();\n", lanes));
        if (operator.hasEventTime()) {
            operator.onWatermark(0, CodeBlock.of("$N.addWatermark(watermark);\n", lanes));
        }
        operator.onClose(CodeBlock.of("$N.close();\n", lanes));
        String parcel = operator.name("parcel");
        for (OutputPort output : operator.instance().outputs()) {
            int port = output.index();
            operator.portActivity(
                    port,
                    "deliver" + port,
                    CodeBlock.builder()
                            .beginControlFlow(
                                    "for ($1T $2N = $3N.next($4L); $2N != null; $2N = $3N.next($4L))",
                                    Members.generic(Parcel.class, tuple),
                                    parcel,
                                    lanes,
                                    port)
                            .add(submit(operator, port, parcel))
                            .endControlFlow()
                            .build());
        }
    }

    private static CodeBlock submit(OperatorBuilder operator, int port, String parcel) {
        CodeBlock.Builder code = CodeBlock.builder()
                .beginControlFlow("if ($N.kind() == $T.TUPLE)", parcel, Parcel.Kind.class)
                .add(operator.submit(port, CodeBlock.of("$N.tuple()", parcel)))
                .nextControlFlow("else if ($N.kind() == $T.WINDOW_MARKER)", parcel, Parcel.Kind.class)
                .add(operator.submitWindowMarker(port))
                .nextControlFlow("else if ($N.kind() == $T.FINAL_MARKER)", parcel, Parcel.Kind.class)
                .add(operator.submitFinalMarker(port))
                .endControlFlow();
        if (operator.hasEventTime()) {
            code.add(UtilityCode.when(
                    CodeBlock.of("$N.hasWatermark()", parcel),
                    operator.submitWatermark(port, CodeBlock.of("$N.watermark()", parcel))));
        }
        return code.build();
    }
}
