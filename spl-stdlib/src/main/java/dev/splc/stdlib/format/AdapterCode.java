package dev.splc.stdlib.format;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.splc.codegen.spi.Bindings;
import dev.splc.codegen.spi.OperatorBuilder;
import dev.splc.frontend.graph.OperatorInstance;
import dev.splc.frontend.ir.Expr;
import dev.splc.frontend.model.OperatorModel;
import dev.splc.frontend.recovery.RecoverySettings;
import dev.splc.stdlib.format.io.AdapterHost;
import dev.splc.stdlib.format.io.Bzip2;
import dev.splc.stdlib.format.io.ContextHost;
import dev.splc.stdlib.format.io.Gzip;
import dev.splc.stdlib.format.io.Zlib;
import java.util.Map;
import java.util.Optional;

/** Pieces of generated code that all adapters need. */
public final class AdapterCode {
    /** The adapters' one metric that is not a counter. */
    public static final String CONNECTIONS = "nConnections";

    private final OperatorBuilder operator;
    private final String host;

    public AdapterCode(OperatorBuilder operator) {
        this.operator = operator;
        host = operator.field(ClassName.get(AdapterHost.class), "host");
        operator.onOpen(CodeBlock.of("$N = new $T($L);\n", host, ContextHost.class, operator.context()));
        for (OperatorModel.Metric metric : operator.instance().model().metrics()) {
            String kind = metric.name().equals(CONNECTIONS) ? "gauge" : "counter";
            operator.onOpen(CodeBlock.of("$L.metrics().$N($S);\n", operator.context(), kind, metric.name()));
        }
    }

    public OperatorBuilder operator() {
        return operator;
    }

    /** The field with the {@link AdapterHost}. */
    public String host() {
        return host;
    }

    /** The value of a parameter that reads no input attribute, or the given Java if it is absent. */
    public CodeBlock valueOr(String parameter, String fallback) {
        return operator.instance()
                .value(parameter)
                .map(value -> operator.keep(value, Bindings.NONE))
                .orElse(CodeBlock.of("$L", fallback));
    }

    /** For each of the parameters that is given, a call of the target's method of the same name with its value. */
    public CodeBlock configure(String target, String... parameters) {
        return operator.configure(target, parameters);
    }

    /** Calls a method of the field when the operator closes, unless opening failed before the field was set. */
    public void onClose(String field, String method) {
        operator.onClose(CodeBlock.of("if ($1N != null) {\n$>$1N.$2N();\n$<}\n", field, method));
    }

    /** A statement that asks for a checkpoint if the operator is to drive them, and otherwise nothing. */
    public CodeBlock triggerCheckpoint() {
        return RecoverySettings.isOperatorDriven(operator.instance())
                ? CodeBlock.of("$L.recovery().requestCheckpoint();\n", operator.context())
                : CodeBlock.of("");
    }

    /** The {@link Compression}, or {@code null}. */
    public static CodeBlock compression(OperatorInstance instance) {
        return switch (FormatParameters.compression(instance)) {
            case "gzip" -> CodeBlock.of("$T.INSTANCE", Gzip.class);
            case "zlib" -> CodeBlock.of("$T.INSTANCE", Zlib.class);
            case "bzip2" -> CodeBlock.of("$T.INSTANCE", Bzip2.class);
            default -> CodeBlock.of("null");
        };
    }

    /** Statements that serve {@code initDelay}, and return if the run ends meanwhile. */
    public CodeBlock initDelay() {
        return operator.instance().has("initDelay")
                ? CodeBlock.of("if (!$N.sleep($L)) {\n$>return;\n$<}\n", host, valueOr("initDelay", "0"))
                : CodeBlock.of("");
    }

    /** Gives meanings to {@code AsIs} and to output functions without arguments. */
    public Bindings outputFunctions(Bindings tuples, Map<String, CodeBlock> meanings) {
        return tuples.with(expr -> {
            if (!(expr instanceof Expr.OutputCall call)) {
                return Optional.empty();
            }
            return call.name().equals("AsIs")
                    ? Optional.of(operator.read(call.arguments().get(0), tuples))
                    : Optional.ofNullable(meanings.get(call.name()));
        });
    }
}
