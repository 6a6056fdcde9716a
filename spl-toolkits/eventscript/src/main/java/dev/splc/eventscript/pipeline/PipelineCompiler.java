package dev.splc.eventscript.pipeline;

import dev.splc.eventscript.automaton.Dfa;
import dev.splc.eventscript.automaton.NetworkBuilder;
import dev.splc.eventscript.check.ScriptChecker;
import dev.splc.eventscript.diagnostic.EventScriptCode;
import dev.splc.eventscript.model.Script;
import dev.splc.eventscript.parse.ScriptParser;
import dev.splc.eventscript.paths.Network;
import dev.splc.eventscript.paths.Numbers;
import dev.splc.eventscript.paths.Step;
import dev.splc.frontend.check.Wording;
import dev.splc.frontend.model.GuestContext;
import dev.splc.frontend.source.SourceFile;
import dev.splc.frontend.source.Span;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Takes source files through parsing, checking and the construction of their automata. */
public final class PipelineCompiler {
    private final GuestContext context;
    private final int stateLimit;

    /** A limit of 0 asks for the fallback. */
    public PipelineCompiler(GuestContext context, int stateLimit) {
        this.context = context;
        this.stateLimit = stateLimit;
    }

    /** Nothing if an error was reported. */
    public Optional<Pipeline> compile(List<SourceFile> files) {
        List<Stage> stages = new ArrayList<>();
        for (SourceFile file : files) {
            ScriptParser.parse(file, context::report).ifPresent(program -> ScriptChecker.check(program, context::report)
                    .ifPresent(
                            script -> stages.add(stage(script, program.regex().span()))));
        }
        if (context.hasErrors()) {
            return Optional.empty();
        }
        Pipeline pipeline = new Pipeline(List.copyOf(stages));
        checkLinks(pipeline);
        return context.hasErrors() ? Optional.empty() : Optional.of(pipeline);
    }

    private Stage stage(Script script, Span pattern) {
        Network network = NetworkBuilder.network(script.pattern());
        Optional<Dfa> dfa = Dfa.of(network, script.symbols().size(), stateLimit);
        Numbers.Writer text = new Numbers.Writer();
        dfa.ifPresentOrElse(table -> table.write(text), () -> network.write(text));
        if (dfa.isEmpty() && stateLimit > 0) {
            context.report(
                    EventScriptCode.NO_DFA
                            .at(
                                    pattern,
                                    "the DFA of this expression outgrows the limit of "
                                            + Wording.count(stateLimit, "state")
                                            + ", so the slower fallback is used; it behaves the same")
                            .withHint(
                                    "raise the limit with `--max-states` or the parameter `maxStates`, or choose the fallback with `--no-dfa` or `maxStates: 0`"));
        }
        return new Stage(
                script,
                dfa,
                text.toString(),
                Step.first(network, network.start()).effects(),
                new Callees(context).of(script));
    }

    private void checkLinks(Pipeline pipeline) {
        Set<Integer> fedStages = new HashSet<>();
        pipeline.outlets().forEach(outlet -> pipeline.receiver(outlet).ifPresent(inlet -> {
            fedStages.add(inlet.stage());
            Script.Input input = inlet.event();
            if (!input.type().accepts(outlet.event().type())) {
                context.report(EventScriptCode.BAD_PORT
                        .at(
                                input.span(),
                                "`" + input.name() + "` is " + input.type() + " here, but an earlier stage emits it as "
                                        + outlet.event().type())
                        .withNote(outlet.event().span(), "it is emitted here"));
            }
        }));
        for (int stage = 1; stage < pipeline.stages().size(); stage++) {
            Script script = pipeline.stages().get(stage).script();
            if (!fedStages.contains(stage) && !script.inputs().isEmpty()) {
                context.report(
                        EventScriptCode.MISSING_PORT
                                .at(
                                        script.inputs().get(0).span(),
                                        "no earlier stage of the pipeline emits an input event of this script")
                                .withHint(
                                        "the stages run in the order in which they are named, and those of a folder in the order of their names"));
            }
        }
    }
}
