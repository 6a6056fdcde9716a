package dev.splc.e2e.mqtt;

import dev.splc.e2e.brokers.MqttBroker;
import dev.splc.e2e.harness.Spl;
import java.util.List;
import java.util.stream.IntStream;

/** Programs whose operators reach the shared broker by {@code MQTT;} among their parameters. */
final class Programs {
    private Programs() {}

    static Spl graph(String invocations) throws Exception {
        return withoutBroker(invocations.replace(
                "MQTT;", "serverURI: \"" + MqttBroker.shared().uri() + "\";"));
    }

    static Spl withoutBroker(String invocations) {
        return Spl.program("use com.ibm.streamsx.mqtt::*; composite Main { graph " + invocations + "\n}\n");
    }

    /** The stream {@code Made}, of so many numbers. */
    static String numbers(int count) {
        return "stream<rstring data> Made = Beacon() { param iterations: " + count
                + "; output Made: data = (rstring)IterationCount(); }\n";
    }

    /** An operator that prints an expression for so many tuples of {@code In}, and ends the run. */
    static String print(String expression, int count) {
        return "() as Print = Custom(In) { logic state: mutable int32 n = 0; onTuple In: { printStringLn((rstring)(%s)); if (++n == %d) shutdownPE(); } }"
                .formatted(expression, count);
    }

    static List<String> upTo(int count) {
        return IntStream.range(0, count).mapToObj(Integer::toString).toList();
    }
}
