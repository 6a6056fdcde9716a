package dev.splc.cli;

import static dev.splc.cli.GraphCommandTest.FLEET;
import static dev.splc.cli.Outcome.splcIn;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DocCommandTest {
    @TempDir
    Path here;

    private String page(String name) throws IOException {
        return Files.readString(here.resolve("output/doc").resolve(name));
    }

    @Test
    void documentsACompositeWithPortsAndParameters() throws IOException {
        assertThat(splcIn(here, "doc", FLEET).status()).isZero();

        assertThat(page("composite-fleet.alerts.Overheating.html"))
                .contains("<code>Raw</code></td><td>input</td><td>any</td><td><p>the readings of all trucks")
                .contains("<code>expression&lt;int32&gt;</code></td><td><code>5</code></td><td><p>how many readings")
                .contains("<svg", ">input port<", ">Aggregate<", "Smooths each truck&#39;s readings.")
                .contains("<code>celsius &gt; $limit</code>", "&lt;script&gt;", "&amp; *so* on")
                .contains("<dd>gone names no parameter</dd>", "<dt>@tags</dt>")
                .doesNotContain("<script");
        assertThat(page("namespace-fleet.alerts.html"))
                .contains("type Reading = rstring truck, float64 celsius", "public float64 fahrenheit(float64 celsius)")
                .contains("the temperature to convert", "the same in degrees Fahrenheit");
        assertThat(page("index.html")).contains("run too hot.</td>");
        assertThat(page("composite-Main.html")).contains("href=\"composite-fleet.alerts.Overheating.html\"");
        assertThat(Pattern.compile("href=\"([^\"#]+)")
                        .matcher(page("index.html"))
                        .results())
                .hasSize(6)
                .allSatisfy(link -> assertThat(here.resolve("output/doc").resolve(link.group(1)))
                        .exists());
    }

    @Test
    void dropsItsStalePagesAndKeepsOtherFiles() throws IOException {
        splcIn(here, "doc", FLEET);
        Files.writeString(here.resolve("output/doc/composite-Notes.html"), "mine");
        Files.writeString(here.resolve("Only.spl"), "composite Only {}");

        assertThat(splcIn(here, "doc").status()).isZero();

        assertThat(here.resolve("output/doc").toFile().list())
                .containsExactlyInAnyOrder(
                        "index.html", "namespace.html", "composite-Only.html", "composite-Notes.html");
    }

    @Test
    void refusesToOverwriteSomeoneElsesPage() throws IOException {
        Files.writeString(here.resolve("index.html"), "mine");

        Outcome outcome = splcIn(here, "doc", FLEET, "-o", ".");

        assertThat(outcome.err()).contains("index.html: a file is in the way");
        assertThat(outcome.status()).isEqualTo(1);
        assertThat(here.resolve("index.html")).hasContent("mine");
    }

    @Test
    void aWrongProgramGetsNoPages() throws IOException {
        Files.writeString(here.resolve("Main.spl"), "type T = Missing;");

        assertThat(splcIn(here, "doc").err()).startsWith("Main.spl:1:10: error:");
        assertThat(here.resolve("output")).doesNotExist();
    }
}
