package dev.splc.e2e.kafka;

import dev.splc.e2e.brokers.KafkaBroker;
import dev.splc.e2e.harness.Spl;
import java.util.List;
import java.util.stream.IntStream;

/** Programs whose operators reach the shared broker by {@code KAFKA;} among their parameters. */
final class Programs {
    private Programs() {}

    static Spl graph(String invocations) throws Exception {
        return withoutBroker(invocations).file("etc/kafka.properties", properties());
    }

    static Spl withoutBroker(String invocations) {
        return Spl.program("use com.ibm.streamsx.kafka::*; composite Main { graph "
                + invocations.replace("KAFKA;", "propertiesFile: \"etc/kafka.properties\";") + "\n}\n");
    }

    static String properties() throws Exception {
        return "bootstrap.servers=" + KafkaBroker.shared().address() + "\nauto.offset.reset=earliest\n";
    }

    /** An operator that prints an expression for the first so many tuples of {@code In}, and ends the run. */
    static String print(String expression, int count) {
        return """
                () as Print = Custom(In) { logic state: mutable int32 n = 0;
                  onTuple In: { if (++n <= %2$d) printStringLn((rstring)(%1$s)); if (n == %2$d) shutdownPE(); } }
                """.formatted(expression, count);
    }

    static List<String> numbers(int from, int to) {
        return IntStream.range(from, to).mapToObj(Integer::toString).toList();
    }
}
