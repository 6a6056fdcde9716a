package dev.splc.cli;

import dev.splc.codegen.GuestLanguages;
import dev.splc.codegen.spi.GuestLanguage;
import dev.splc.runtime.pe.Flag;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;

/** The flags that guest languages add to the commands. */
final class GuestOptions {
    static final GuestLanguages LANGUAGES = GuestLanguages.installed();
    static final Function<GuestLanguage.Standalone, List<Flag>> COMPILE = GuestLanguage.Standalone::compileFlags;
    static final Function<GuestLanguage.Standalone, List<Flag>> RUN = language ->
            Stream.concat(Stream.of(Flag.EVENTS), language.runFlags().stream()).toList();

    private GuestOptions() {}

    static CommandLine addTo(CommandLine splc) {
        Map<String, CommandLine> commands = splc.getSubcommands();
        for (String command : List.of("build", "run", "check", "graph")) {
            add(Objects.requireNonNull(commands.get(command)), COMPILE);
        }
        add(Objects.requireNonNull(commands.get("run")), RUN);
        for (GuestLanguage.Evaluable language : LANGUAGES.ofKind(GuestLanguage.Evaluable.class)) {
            Objects.requireNonNull(commands.get("eval"))
                    .getCommandSpec()
                    .addOption(OptionSpec.builder(language.evalFlag())
                            .description("The expressions are " + language.name() + ".")
                            .build());
        }
        return splc;
    }

    private static void add(CommandLine command, Function<GuestLanguage.Standalone, List<Flag>> kind) {
        for (Flag flag : all(kind)) {
            OptionSpec.Builder option = OptionSpec.builder(flag.name())
                    .description(takers(flag, kind) + ": " + flag.doc().replace("%", "%%"));
            command.getCommandSpec()
                    .addOption((flag.kind() == Flag.Kind.SWITCH
                                    ? option
                                    : option.type(String.class).paramLabel(flag.label()))
                            .build());
        }
    }

    /** The flags of one kind that the command line gives, each of which the program at the place must take. */
    static Map<Flag, String> given(
            CommandSpec command, Function<GuestLanguage.Standalone, List<Flag>> kind, Path place) {
        Map<Flag, String> values = new LinkedHashMap<>();
        for (Flag offered : all(kind)) {
            OptionSpec option = command.commandLine().getParseResult().matchedOption(offered.name());
            // A missing program is the greater mistake, and the compiler reports it.
            if (option == null || !Files.exists(place)) {
                continue;
            }
            Flag flag = LANGUAGES.standalone(place).stream()
                    .flatMap(language -> kind.apply(language).stream())
                    .filter(own -> own.name().equals(offered.name()))
                    .findFirst()
                    .orElseThrow(() -> new ParameterException(
                            command.commandLine(),
                            offered.name() + " is only for a program in " + takers(offered, kind)
                                    + " that runs alone, without SPL"));
            Object value = option.getValue();
            String objection = flag.objectionTo(String.valueOf(value));
            if (objection != null) {
                throw new ParameterException(command.commandLine(), objection);
            }
            values.put(flag, String.valueOf(value));
        }
        return values;
    }

    /** The language that {@code splc eval} is asked for; empty for SPL. */
    static Optional<GuestLanguage.Evaluable> evaluated(CommandSpec command) {
        List<GuestLanguage.Evaluable> chosen = LANGUAGES.ofKind(GuestLanguage.Evaluable.class).stream()
                .filter(language -> command.commandLine().getParseResult().hasMatchedOption(language.evalFlag()))
                .toList();
        if (chosen.size() > 1) {
            throw new ParameterException(command.commandLine(), "choose one language");
        }
        return chosen.stream().findFirst();
    }

    /** Languages may share a flag's name. */
    private static Collection<Flag> all(Function<GuestLanguage.Standalone, List<Flag>> kind) {
        Map<String, Flag> byName = new LinkedHashMap<>();
        for (GuestLanguage.Standalone language : LANGUAGES.ofKind(GuestLanguage.Standalone.class)) {
            kind.apply(language).forEach(flag -> byName.putIfAbsent(flag.name(), flag));
        }
        return byName.values();
    }

    private static String takers(Flag flag, Function<GuestLanguage.Standalone, List<Flag>> kind) {
        return LANGUAGES.ofKind(GuestLanguage.Standalone.class).stream()
                .filter(language ->
                        kind.apply(language).stream().anyMatch(own -> own.name().equals(flag.name())))
                .map(GuestLanguage::name)
                .collect(Collectors.joining(" or "));
    }
}
