package dev.splc.eventscript.operator;

import com.palantir.javapoet.CodeBlock;
import dev.splc.codegen.spi.OperatorBuilder;
import dev.splc.eventscript.generate.Conversions;
import dev.splc.eventscript.generate.PipelineCode;
import dev.splc.eventscript.generate.Support;
import dev.splc.eventscript.generate.Surroundings;
import dev.splc.eventscript.model.DataType;
import dev.splc.eventscript.model.Script;
import dev.splc.eventscript.pipeline.Pipeline;
import dev.splc.frontend.graph.InputPort;
import dev.splc.frontend.type.TupleType;
import java.util.Optional;

/** Joins a pipeline to the ports of its operator. */
final class GraphGenerator implements Surroundings {
    private final OperatorBuilder operator;
    private final Pipeline pipeline;
    private final Ports ports;
    private final Support support;
    private final Conversions conversions;
    private final Optional<String> idleTimeOut;

    GraphGenerator(OperatorBuilder operator) {
        this.operator = operator;
        pipeline = operator.instance().guest(Pipeline.class);
        ports = new Ports(operator.instance(), pipeline);
        support = new Support(operator);
        conversions = new Conversions(support);
        idleTimeOut = operator.instance()
                .value(GraphOperator.IDLE_TIME_OUT)
                .map(value -> operator.startupValue(value, "idleTimeOut"));
    }

    void generate() {
        PipelineCode code = PipelineCode.generate(support, pipeline, this);
        for (InputPort port : operator.instance().inputs()) {
            for (Pipeline.Inlet inlet : ports.inlets(port)) {
                operator.onTuple(port.index(), code.deliver(inlet, valueOf(port.type(), inlet.event())));
            }
            operator.onFinalMarker(port.index(), code.catchUp());
        }
    }

    private CodeBlock valueOf(TupleType tuple, Script.Input event) {
        if (event.type() instanceof DataType.Structure structure) {
            return conversions.readTuple(tuple, structure, operator.tuple());
        }
        int index = Ports.carrier(tuple, event.name());
        return conversions.readAttribute(
                tuple.attribute(index).type(), event.type(), operator.java().attribute(tuple, operator.tuple(), index));
    }

    @Override
    public Optional<CodeBlock> send(String event, DataType type) {
        return ports.output(event).map(port -> {
            CodeBlock value = CodeBlock.of("value");
            CodeBlock shell = operator.outputShell(port.index());
            CodeBlock fill = type instanceof DataType.Structure structure
                    ? conversions.writeFields(structure, value, port.type(), shell)
                    : conversions.writeAttribute(type, value, port.type(), shell, Ports.carrier(port.type(), event));
            return CodeBlock.builder()
                    .add(fill)
                    .add(operator.submit(port.index(), shell))
                    .build();
        });
    }

    @Override
    public Optional<CodeBlock> expiry(String machine) {
        return idleTimeOut.map(seconds -> CodeBlock.of("$N.expireAfter($N);\n", machine, seconds));
    }
}
