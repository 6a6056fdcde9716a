package dev.splc.eventscript.generate;

import com.palantir.javapoet.CodeBlock;
import dev.splc.eventscript.automaton.Dfa;
import dev.splc.eventscript.pipeline.Stage;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;

/** Writes the method that moves an instance for one event: a switch over the states, unless the DFA is large or absent. */
record MoveCode(Stage stage, List<String> effectMethods) {
    /** HotSpot does not compile a method of more than 8,000 bytes, and at this size a table is as fast. */
    private static final int SWITCH_ENTRIES = 400;

    private static final int SWITCH_ENTRIES_PER_SCRIPT = 5_000;

    CodeBlock write(int symbol) {
        return stage.dfa()
                .filter(dfa -> (long) dfa.size() * stage.script().symbols().size() <= SWITCH_ENTRIES_PER_SCRIPT)
                .flatMap(dfa -> asSwitch(dfa, symbol))
                .orElse(CodeBlock.of("step(self, $L);\n", symbol));
    }

    private Optional<CodeBlock> asSwitch(Dfa dfa, int symbol) {
        Map<Dfa.Move, StringJoiner> cases = new LinkedHashMap<>();
        for (int state = 0; state < dfa.size(); state++) {
            String label = Integer.toString(state);
            dfa.move(state, symbol).ifPresent(move -> cases.computeIfAbsent(move, key -> new StringJoiner(", "))
                    .add(label));
        }
        if (cases.isEmpty()
                || dfa.size()
                                + cases.keySet().stream()
                                        .mapToInt(move -> 1 + move.effects().size())
                                        .sum()
                        > SWITCH_ENTRIES) {
            return Optional.empty();
        }
        if (dfa.size() == 1) {
            return dfa.move(0, symbol).map(this::effects);
        }
        CodeBlock.Builder code = CodeBlock.builder().beginControlFlow("switch (self.state)");
        cases.forEach((move, states) -> code.beginControlFlow("case $L ->", states.toString())
                .addStatement("self.state = $L", move.target())
                .add(effects(move))
                .endControlFlow());
        return Optional.of(code.addStatement("default -> unexpected(self, $L)", symbol)
                .endControlFlow()
                .build());
    }

    private CodeBlock effects(Dfa.Move move) {
        CodeBlock.Builder code = CodeBlock.builder();
        move.effects().forEach(effect -> code.addStatement("$N(self)", effectMethods.get(effect)));
        return (stage.script().timeMarkers().isEmpty() ? code : code.addStatement("moved(self)")).build();
    }
}
