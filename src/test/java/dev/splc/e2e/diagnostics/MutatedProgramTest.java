package dev.splc.e2e.diagnostics;

import static org.assertj.core.api.Assertions.assertThat;

import dev.splc.e2e.harness.Spl;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** Swapping words keeps a program parsable more often than not, so these mutants reach the checker. */
class MutatedProgramTest {
    private static final Pattern WORD = Pattern.compile("\\$?[A-Za-z_]\\w*|\\d[\\w.]*|\"[^\"\\n]*\"");

    private static final List<String> PROGRAMS = programs();

    @Property(tries = 1500, seed = "41", shrinking = ShrinkingMode.OFF)
    void aMutantGetsDiagnosticsAndNeverAnException(@ForAll long seed) {
        String mutant = mutate(new Random(seed));
        assertThat(Spl.program(mutant).check()).as(mutant).doesNotContain("java.", "dev.splc");
    }

    private static String mutate(Random random) {
        String source = PROGRAMS.get(random.nextInt(PROGRAMS.size()));
        for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
            List<MatchResult> words = WORD.matcher(source).results().toList();
            MatchResult victim = words.get(random.nextInt(words.size()));
            String replacement = words.get(random.nextInt(words.size())).group();
            source = source.substring(0, victim.start()) + replacement + source.substring(victim.end());
        }
        return source;
    }

    private static List<String> programs() {
        try (Stream<Path> files = Files.walk(Path.of("cases"))) {
            List<String> sources = new ArrayList<>();
            for (Path file :
                    files.filter(path -> path.endsWith("Main.spl")).sorted().toList()) {
                sources.add(Files.readString(file));
            }
            return sources;
        } catch (IOException e) {
            throw new java.io.UncheckedIOException(e);
        }
    }
}
