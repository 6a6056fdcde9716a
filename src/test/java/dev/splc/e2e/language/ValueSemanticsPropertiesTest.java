package dev.splc.e2e.language;

import static org.assertj.core.api.Assertions.assertThat;

import dev.splc.e2e.harness.Spl;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** Each try compiles one batch of random programs. */
class ValueSemanticsPropertiesTest {
    private static final int PROGRAMS = 25;

    @Property(tries = 4, seed = "20091104", shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
    void programsBehaveAsIfEveryValueWereCopied(@ForAll long seed) {
        Random random = new Random(seed);
        List<RandomProgram> programs = IntStream.range(0, PROGRAMS)
                .mapToObj(i -> new RandomProgram("p" + i, random))
                .toList();
        String functions = programs.stream().map(RandomProgram::functions).collect(Collectors.joining());
        String graph = programs.stream().map(RandomProgram::graph).collect(Collectors.joining());

        Map<String, List<String>> lines =
                Spl.program(Shape.DEFINITIONS + functions + "composite Main { graph " + graph + "}")
                        .run()
                        .lines()
                        .stream()
                        .collect(Collectors.groupingBy(line -> line.substring(0, line.indexOf(' '))));

        for (int i = 0; i < PROGRAMS; i++) {
            RandomProgram program = programs.get(i);
            assertThat(lines.get("p" + i))
                    .as("%s%s", program.functions(), program.graph())
                    .isEqualTo(program.expectedLines());
        }
    }
}
