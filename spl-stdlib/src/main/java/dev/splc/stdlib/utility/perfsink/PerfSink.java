package dev.splc.stdlib.utility.perfsink;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.splc.codegen.spi.OperatorBuilder;
import dev.splc.codegen.spi.PrimitiveOperator;
import dev.splc.frontend.model.InputModel;
import dev.splc.frontend.model.OperatorModel;
import dev.splc.stdlib.utility.common.UtilityCode;

/** Counts a stream and reports its rate. */
public final class PerfSink implements PrimitiveOperator {
    private static final OperatorModel MODEL = OperatorModel.builder(
                    "spl.utility",
                    "PerfSink",
                    "Discards its input. When that ends or the run is stopped, it prints the number of tuples and their"
                            + " rate since the first.")
            .input(InputModel.of("The stream to measure."))
            .build();

    @Override
    public OperatorModel model() {
        return MODEL;
    }

    @Override
    public void generate(OperatorBuilder operator) {
        String meter = UtilityCode.statefulHelper(operator, ClassName.get(RateMeter.class), "meter");
        CodeBlock report = CodeBlock.of("$N.reportOnce();\n", meter);
        operator.onTuple(0, CodeBlock.of("$N.count();\n", meter));
        operator.onFinalMarker(0, report);
        operator.onClose(report);
    }
}
