package dev.splc.e2e.toolkit;

import static dev.splc.e2e.toolkit.Fixtures.info;
import static dev.splc.e2e.toolkit.Fixtures.utf8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.splc.e2e.harness.Outcome;
import dev.splc.e2e.harness.Spl;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class LookupTest {
    private static String geo(String answer) {
        return "namespace geo; public rstring which() { return \"" + answer + "\"; }";
    }

    private static Spl withVersions(String... versions) {
        Spl program = Spl.statements("printStringLn(geo::which());").toolkitPath("kits");
        for (String version : versions) {
            program.file("kits/geo" + version + "/info.xml", info("geo", version))
                    .file("kits/geo" + version + "/geo/Geo.spl", geo(version));
        }
        return program;
    }

    @Test
    void theHighestVersionThatFitsWins() {
        Spl program = withVersions("1.9.0", "1.10.0", "2.0.0");
        assertThat(program.run().lines()).containsExactly("2.0.0");
        program.file("info.xml", info("app", "1", "geo [1.0,2.0)", "spl 1.3"));
        assertThat(program.run().lines()).containsExactly("1.10.0");
    }

    @Test
    void aLaterDependencyRevisesAnEarlierChoice() {
        Spl program = withVersions("1.0.0", "2.0.0")
                .file("kits/maps/info.xml", info("maps", "1", "geo (0.9,1.0.0]"))
                .file("info.xml", info("app", "1", "geo 1.0", "maps 1"));
        assertThat(program.run().lines()).containsExactly("1.0.0");
    }

    @Test
    void aFailedLookupSaysWhereItLookedAndWhatItFound() {
        assertThat(withVersions("1.0.0")
                        .file("info.xml", info("app", "1", "geo 3"))
                        .check())
                .contains("info.xml:1:", "3.0.0 or newer", "only geo 1.0.0 in kits/geo1.0.0", "looked in kits");
        assertThat(withVersions("1.0.0")
                        .file("More.spl", "use astronomy::*; void f() { geo::nowhere(); }")
                        .toolkitPath("kits", "gone")
                        .check())
                .contains("gone, which does not exist", "unknown namespace `astronomy`", "`geo::nowhere`")
                .contains("the standard toolkit and kits, gone (found there: geo)");
    }

    @Test
    void aToolkitMayBeAJarAFolderWithoutInfoOrListed() throws IOException {
        Spl program = Spl.statements("printStringLn(geo::which());")
                .file("data/geo.jar", Fixtures.jar(Map.of("geo/Geo.spl", utf8(geo("jar")))))
                .file("data/bare/geo/Geo.spl", geo("bare"))
                .file("list.xml", "<toolkitList><toolkit directory='data/bare'/></toolkitList>");
        assertThat(program.toolkitPath("data/geo.jar").run().lines()).containsExactly("jar");
        assertThat(program.toolkitPath("data/bare").run().lines()).containsExactly("bare");
        assertThat(program.toolkitPath("list.xml").run().lines()).containsExactly("bare");
    }

    @Test
    void foldersOfOneNameAreSeparateToolkits() {
        Spl program = Spl.statements("println(a::one() + b::two());")
                .file("a/kit/A.spl", "namespace a; public int32 one() { return 1; }")
                .file("b/kit/B.spl", "namespace b; public int32 two() { return 2; }")
                .toolkitPath("a/kit", "b/kit");
        assertThat(program.run().lines()).containsExactly("3");
    }

    @Test
    void whatAToolkitItselfCannotFindIsReportedThere() {
        withVersions("1.0.0")
                .file(
                        "kits/geo1.0.0/geo/Geo.spl",
                        "namespace geo;\nuse maps::Name;\npublic rstring which() { Name n = \"\"; return n; }")
                .run()
                .assertFailure("kits/geo1.0.0/geo/Geo.spl:2:", "unknown namespace `maps`", "looked in");
    }

    @Test
    void theApplicationsNamesHideAToolkits() {
        Spl program = withVersions("1.0.0").file("kits/geo1.0.0/Main.spl", "composite Main {}");
        assertThat(program.run().lines()).containsExactly("1.0.0");
    }

    @Test
    void aBrokenToolkitStopsOnlyThoseWhoNeedIt() {
        Spl program = withVersions("1.0.0")
                .file("kits/bad/info.xml", info("bad", "1"))
                .file("kits/bad/Bad.spl", "namespace bad; public void f( {}")
                .file("kits/torn.jar", "not a jar");
        Outcome outcome = program.run();
        assertThat(outcome.lines()).containsExactly("1.0.0");
        assertThat(outcome.stderr()).contains("`bad` is left out", "torn.jar is not a jar", "[W1002]");
        assertThat(program.file("More.spl", "use bad::f;").check()).containsPattern("kits/bad/Bad.spl:1:\\d+: error");
    }

    @Test
    void aToolkitFindsItsOwnFilesDuringTheRunOnly() throws IOException {
        String source = """
                namespace geo;
                public list<rstring> places() { return [getThisToolkitDir(), getThisFileDir(), getThisFilePath()]; }
                public composite Table(output Out) { graph
                  stream<rstring line> Out = FileSource() { param file: getThisToolkitDir() + "/etc/t"; format: line; }
                }
                """;
        List<String> lines = Spl.graph("""
                        stream<rstring line> T = geo::Table() {}
                        () as Show = Custom(T) { logic onTuple T: {
                          printStringLn(line); printStringLn(getToolkitDirectory("geo"));
                          for (rstring place in geo::places()) printStringLn(place);
                          println(getThisToolkitDir() == getApplicationDir());
                        } }""")
                .file("geo.jar", Fixtures.jar(Map.of("geo/Geo.spl", utf8(source), "etc/t", utf8("north\n"))))
                .toolkitPath("geo.jar")
                .run()
                .lines();
        String folder = lines.get(1);
        assertThat(lines).containsExactly("north", folder, folder, folder + "/geo", folder + "/geo/Geo.spl", "true");
        assertThat(Path.of(folder)).isAbsolute().doesNotExist();
    }

    @Test
    void infoIsReadAsEditorsSaveIt() {
        String text = "\r\n<?xml version='1.0' encoding='windows-1252'?>\r\n<!-- caf\u00e9 -->"
                + info("app", " 1.0 ", "geo [1,2)");
        for (String charset : List.of("UTF-8", "UTF-16", "windows-1252")) {
            assertThat(withVersions("1.0.0", "2.0.0")
                            .file("info.xml", text.getBytes(java.nio.charset.Charset.forName(charset)))
                            .run()
                            .lines())
                    .containsExactly("1.0.0");
        }
    }
}
