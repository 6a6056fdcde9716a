package dev.splc.e2e.toolkit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.splc.cli.Main;
import dev.splc.e2e.harness.Spl;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MixedModeTest {
    private static Spl mixed(String body) {
        return Spl.statements("f();")
                .file("F.splmm", "void f() {\n" + body + "\n}\n")
                .allowPerl();
    }

    @Test
    void argumentsStayTextAndTheFolderStaysClean(@TempDir Path folder) throws IOException {
        Path source = Files.writeString(folder.resolve("Main.splmm"), """
                composite Main { graph () as Run = Custom() { logic onProcess: {
                  <% for my $word (@ARGV) { # one line each %> printStringLn("<%= $word %> $x @y \\\\ caf\u00e9"); <% } %>
                  <% if (0) { %> wrong <% } %><% else { print 'printStringLn(getCompileTimeValue("n"));' } %>
                } } }
                """);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Main.run(List.of("run", ".", "--allow-perl", "n=3", "$(touch x); `touch y`"), folder, out, out);
        assertThat(out.toString(StandardCharsets.UTF_8).lines())
                .containsExactly("n=3 $x @y \\ caf\u00e9", "$(touch x); `touch y` $x @y \\ caf\u00e9", "3");
        try (Stream<Path> files = Files.list(folder)) {
            assertThat(files).containsExactly(source);
        }
    }

    @Test
    void anEarlierExpansionIsIgnored() {
        assertThat(mixed("println(<%= 6 * 7 %>);").file("F.spl", "stale").run().lines())
                .containsExactly("42");
    }

    @Test
    void errorsPointIntoTheTemplateAndShowOnce() {
        String messages = mixed("<% for (1..3) { %>\n  println(<%= $_ %> + oops);\n<% } %>\nprintln(<%= 'gone' %>);")
                .check();
        assertThat(messages)
                .containsOnlyOnce("F.splmm:3:23: error: unknown name `oops`")
                .contains("println(<%= $_ %> + oops);", "F.splmm:5:9: error: unknown name `gone`");
        mixed("<% print \"\\n\" x 9; %>\nlist<int32> v = [1]; println(v[size(v)]);")
                .run()
                .assertFailure("F.splmm:3: error:");
    }

    @Test
    void perlsOwnMessagesAreLocated() {
        assertThat(mixed("\n<%\n die 'no size'; %>").check()).contains("F.splmm:4:2: error: perl: no size");
        assertThat(mixed("<% my $x = ; %>").check()).contains("F.splmm:2:1: error: perl: syntax error");
        assertThat(mixed("<% warn 'odd' %>").check()).contains("F.splmm:2:1: warning: perl: odd");
        assertThat(mixed("<% 1").check()).contains("F.splmm:2:1:", "never closed");
        assertThat(mixed("<% print 'x' x 1000 while 1 %>").check()).contains("more than 8 MiB");
    }
}
