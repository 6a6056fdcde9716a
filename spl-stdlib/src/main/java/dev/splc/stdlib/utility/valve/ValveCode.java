package dev.splc.stdlib.utility.valve;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.splc.codegen.spi.OperatorBuilder;
import dev.splc.stdlib.utility.common.UtilityCode;

/** Writes what Gate and Switch have in common. */
public final class ValveCode {
    private ValveCode() {}

    /**
     * Passes the tuples and window markers of port 0 through a subclass of {@link Valve}, and returns its field. The tuples
     * of port 1 and the final marker of port 0 are left to the caller.
     */
    public static String generate(OperatorBuilder operator, Class<? extends Valve> type, CodeBlock argument) {
        String valve = UtilityCode.statefulHelper(operator, ClassName.get(type), "valve", argument);
        operator.forwardPunctuationByHand();
        operator.onTuple(
                0, UtilityCode.when(CodeBlock.of("$N.admitTuple()", valve), operator.submit(0, operator.tuple())));
        operator.onWindowMarker(
                0, UtilityCode.when(CodeBlock.of("$N.awaitOpen()", valve), operator.submitWindowMarker(0)));
        operator.onFinalMarker(1, CodeBlock.of("$N.endControl();\n", valve));
        operator.onClose(CodeBlock.of("$N.close();\n", valve));
        return valve;
    }
}
