package dev.splc.e2e.vail;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;

/** Many bodies of procedures with the values that they must give, compiled as one program. */
final class Checks {
    private final List<String> bodies = new ArrayList<>();
    private final List<String> expected = new ArrayList<>();

    /** The JSON may have {@code '} for {@code "}. */
    Checks gives(String body, String json) {
        bodies.add(body);
        expected.add("/value " + json.replace('\'', '"'));
        return this;
    }

    /** The body must raise an error whose message has the fragment. */
    Checks fails(String body, String fragment) {
        bodies.add(body);
        expected.add(fragment);
        return this;
    }

    /** @param files pairs of a name and a text */
    Stream<DynamicTest> run(String... files) {
        StringBuilder rule = new StringBuilder();
        StringBuilder procedures = new StringBuilder();
        for (int i = 0; i < bodies.size(); i++) {
            rule.append(
                    "try { PUBLISH check%d() TO TOPIC '/value' } catch (e) { PUBLISH e.message TO TOPIC '/failure' }\n"
                            .formatted(i));
            procedures.append("PROCEDURE check%d()\n%s\n".formatted(i, bodies.get(i)));
        }
        Vail program = Vail.statements(rule.toString()).file("checks.vail", procedures.toString());
        for (int i = 0; i < files.length; i += 2) {
            program.file(files[i], files[i + 1]);
        }
        List<String> results = program.run().eventsDespiteErrors().stream()
                .filter(event -> event.startsWith("/value ") || event.startsWith("/failure "))
                .toList();
        assertThat(results).hasSameSizeAs(bodies);
        return IntStream.range(0, bodies.size())
                .mapToObj(i -> dynamicTest("check" + i, () -> verify(bodies.get(i), results.get(i), expected.get(i))));
    }

    private static void verify(String body, String result, String wanted) {
        if (wanted.startsWith("/value ")) {
            assertThat(result).as(body).isEqualTo(wanted);
        } else {
            assertThat(result).as(body).startsWith("/failure ").contains(wanted);
        }
    }
}
