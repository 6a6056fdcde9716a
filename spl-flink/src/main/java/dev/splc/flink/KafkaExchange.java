package dev.splc.flink;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.splc.codegen.spi.OperatorBuilder;
import dev.splc.codegen.spi.PrimitiveOperator;
import dev.splc.flink.exchange.KafkaExporter;
import dev.splc.flink.exchange.KafkaImporter;
import dev.splc.frontend.graph.OperatorInstance;
import dev.splc.frontend.model.OperatorModel;
import dev.splc.stdlib.adapter.jobs.Export;
import dev.splc.stdlib.adapter.jobs.Import;
import java.util.List;
import java.util.function.Function;

/** The generators that take the place of Import's and Export's. */
final class KafkaExchange {
    static final List<PrimitiveOperator> OPERATORS = List.of(new KafkaExport(), new KafkaImport());

    private KafkaExchange() {}

    /** The names of the program's operators of that kind. */
    static List<String> named(String kind, List<OperatorInstance> operators) {
        return operators.stream()
                .filter(operator -> operator.model().namespace().equals("spl.adapter")
                        && operator.model().name().equals(kind))
                .map(OperatorInstance::name)
                .toList();
    }

    private static final class KafkaExport implements PrimitiveOperator {
        @Override
        public OperatorModel model() {
            return new Export().model();
        }

        @Override
        public void generate(OperatorBuilder operator) {
            String exporter = operator.field(ClassName.get(KafkaExporter.class), "exporter");
            Function<String, CodeBlock> onSink = call -> CodeBlock.of("$N.sink().$L;\n", exporter, call);
            String timer = operator.timer("confirmation", onSink.apply("confirm()"));
            operator.onOpen(CodeBlock.of(
                    "$N = new $T($L, $N);\n", exporter, KafkaExporter.class, Export.arguments(operator), timer));
            operator.onTuple(0, CodeBlock.of("$N.send($L);\n", exporter, operator.tuple()));
            operator.onWindowMarker(0, CodeBlock.of("$N.send(null);\n", exporter));
            operator.onFinalMarker(0, onSink.apply("finish()"));
            operator.onSnapshot(onSink.apply("save(out)"), onSink.apply("restore(in)"));
            operator.onCheckpointComplete(onSink.apply("checkpointComplete()"));
            operator.onClose(onSink.apply("close()"));
        }
    }

    private static final class KafkaImport implements PrimitiveOperator {
        @Override
        public OperatorModel model() {
            return new Import().model();
        }

        @Override
        public void generate(OperatorBuilder operator) {
            Import.receiveWith(KafkaImporter.class, operator);
        }
    }
}
