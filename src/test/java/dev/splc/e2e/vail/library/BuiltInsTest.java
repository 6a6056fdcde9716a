package dev.splc.e2e.vail.library;

import static org.assertj.core.api.Assertions.assertThat;

import dev.splc.e2e.vail.Vail;
import dev.splc.vail.builtin.BuiltInProcedure;
import dev.splc.vail.builtin.BuiltIns;
import dev.splc.vail.value.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** The table of calls and their values. */
class BuiltInsTest {
    private static final Path TABLE = Path.of("resources/vail/built-ins.txt");

    private record Row(String code, String expected) {
        String procedure(int index) {
            int last = code.lastIndexOf(";;");
            return """
                    PROCEDURE row%d()
                    %s
                    var outcome = %s
                    PUBLISH stringify(outcome) TO TOPIC "/row"
                    """.formatted(
                            index,
                            code.substring(0, Math.max(0, last)).replace(";;", "\n"),
                            code.substring(last < 0 ? 0 : last + 2));
        }

        void check(String actual) {
            if (expected.startsWith("!")) {
                assertThat(actual)
                        .startsWith("!")
                        .contains(expected.substring(1).strip());
            } else {
                assertThat(actual).isEqualTo(expected);
            }
        }
    }

    @TestFactory
    Stream<DynamicTest> eachRowGivesItsValue() throws IOException {
        Matcher version =
                Pattern.compile("<version>(.+)</version>").matcher(Files.readString(Path.of("../../pom.xml")));
        assertThat(version.find()).isTrue();
        List<Row> rows = Files.readAllLines(TABLE).stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .map(line -> line.replace("VERSION", version.group(1)).split(" ==> ", 2))
                .map(sides -> new Row(sides[0], sides[1]))
                .toList();
        StringBuilder program = new StringBuilder("""
                for (i in range(0, %d)) {
                  var wanted = "row" + i
                  try { EXECUTE * () WHERE name == wanted } catch (e) { PUBLISH "! " + e.code + " " + e.message TO TOPIC "/row" }
                }
                """.formatted(rows.size()));
        for (int i = 0; i < rows.size(); i++) {
            program.append(rows.get(i).procedure(i));
        }
        List<String> actual = Vail.statements(program.toString())
                .file("data/documents/row.txt", "\uFEFF* ${value}\n")
                .run()
                .events()
                .stream()
                .map(event -> (String) Json.parse(event.substring("/row ".length())))
                .toList();
        assertThat(actual).hasSameSizeAs(rows);
        Iterator<String> values = actual.iterator();
        return rows.stream().map(row -> {
            String value = values.next();
            return DynamicTest.dynamicTest(row.code(), () -> row.check(value));
        });
    }

    @Test
    void everyBuiltInIsCalledByATest() throws IOException {
        String tests =
                Files.readString(TABLE) + Files.readString(Path.of("java/dev/splc/e2e/vail/library/ServicesTest.java"));
        assertThat(BuiltIns.all())
                .extracting(BuiltInProcedure::name)
                .filteredOn(name -> !Pattern.compile("\\b" + Pattern.quote(name) + "\\(")
                        .matcher(tests)
                        .find())
                .isEmpty();
    }
}
