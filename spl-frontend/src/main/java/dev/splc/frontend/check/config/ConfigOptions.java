package dev.splc.frontend.check.config;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The config options, and the forms that their values take. */
final class ConfigOptions {
    /** What can stand between the parentheses of a term. */
    enum Operand {
        STRING,
        BOOLEAN,
        COUNT,
        SECONDS,
        HOST,
        INPUT_PORT,
        OUTPUT_PORT,
        CONGESTION_POLICY
    }

    /** A word with operands; a value alone has the empty word. */
    record Form(String word, List<Operand> operands) {
        Form(String word, Operand... operands) {
            this(word, List.of(operands));
        }
    }

    /** An option; {@code several} if it takes more than one term. */
    record Option(boolean several, List<Form> forms) {}

    static final Map<String, Option> ALL = Map.ofEntries(
            Map.entry(
                    "placement",
                    several(
                            new Form("host", Operand.HOST),
                            new Form("hostColocation", Operand.STRING),
                            new Form("hostExlocation", Operand.STRING),
                            new Form("hostIsolation"),
                            new Form("partitionColocation", Operand.STRING),
                            new Form("partitionExlocation", Operand.STRING),
                            new Form("partitionIsolation"))),
            Map.entry("defaultPoolSize", one(new Form("", Operand.COUNT))),
            Map.entry(
                    "threadedPort",
                    several(
                            new Form("queue", Operand.INPUT_PORT, Operand.CONGESTION_POLICY),
                            new Form("queue", Operand.INPUT_PORT, Operand.CONGESTION_POLICY, Operand.COUNT))),
            Map.entry("checkpoint", one(new Form("periodic", Operand.SECONDS), new Form("operatorDriven"))),
            Map.entry("restartable", one(new Form("", Operand.BOOLEAN))),
            Map.entry("relocatable", one(new Form("", Operand.BOOLEAN))),
            Map.entry("applicationScope", one(new Form("", Operand.STRING))),
            Map.entry("logLevel", words("error", "info", "debug", "trace")),
            Map.entry("tracing", words("off", "error", "warn", "info", "debug", "trace")),
            Map.entry("wrapper", words("none", "gdb", "nrgdb", "sdb", "valgrind", "console")),
            Map.entry("inputTransport", words("TCP")),
            Map.entry("outputTransport", words("TCP")),
            Map.entry("streamViewability", several(new Form("viewable", Operand.OUTPUT_PORT, Operand.BOOLEAN))));

    private ConfigOptions() {}

    private static Option one(Form... forms) {
        return new Option(false, List.of(forms));
    }

    private static Option several(Form... forms) {
        return new Option(true, List.of(forms));
    }

    private static Option words(String... words) {
        return new Option(false, Stream.of(words).map(Form::new).toList());
    }
}
