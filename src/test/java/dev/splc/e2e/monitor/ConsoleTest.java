package dev.splc.e2e.monitor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.splc.e2e.harness.Outcome;
import dev.splc.e2e.harness.Spl;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One jar serves all the tests. Its queue stays full, since the operator behind it sleeps. */
class ConsoleTest {
    private static final String GRAPH = """
            @view(name = "<i>notes</i>", port = Notes, sampleSize = 20, bufferSize = 5,
                  description = "<b>bold</b>", activateOption = automatic)
            stream<rstring text> Notes = Beacon() {
              param period: 0.05;
              output Notes: text = "<img src=x onerror=\\"document.title='run'\\">\\\\";
            }
            @parallel(width = 2)
            stream<Notes> Copies = Functor(Notes) {}
            stream<Notes> Echo = Custom(Copies, Back) {}
            stream<Notes> Back = Functor(Echo) {}
            stream<rstring line> Lines = FileSource() { param file: "lines.txt"; format: line; }
            () as Stuck = Custom(Lines) {
              logic onTuple Lines: if (!isShutdown()) {
                createCustomMetric("<u>a\\"b\\\\\\n", "", Sys.Gauge, 7l);
                block(1000.0);
              }
              config threadedPort: queue(Lines, Sys.Wait, 8);
            }
            """;

    @TempDir
    static Path folder;

    private static Path jar;
    private static Process run;
    private static URI address;

    @BeforeAll
    static void start() throws Exception {
        jar = Watched.build(folder, GRAPH);
        Files.writeString(folder.resolve("lines.txt"), "123456789\n".repeat(50_000));
        Path log = folder.resolve("log");
        run = new ProcessBuilder(Watched.JAVA, "-jar", jar.toString(), "--console", "0")
                .directory(folder.toFile())
                .redirectError(log.toFile())
                .start();
        String first = Watched.await(() -> Files.readString(log), text -> text.endsWith("\n"));
        assertThat(first).matches("console: http://127\\.0\\.0\\.1:\\d+/\n");
        address = URI.create(first.substring("console: ".length()).strip());
        Watched.await(
                () -> get("/metrics"),
                text -> text.contains("splc_queue_items{operator=\"Stuck\",port=\"0\"} 8\n") && text.contains("<u>"));
        Watched.await(() -> get("/samples/Notes/0"), text -> text.contains("<img"));
    }

    @AfterAll
    static void stop() {
        run.destroyForcibly().onExit().join();
    }

    private static String get(String path) throws IOException {
        return request("GET " + path, "localhost:" + address.getPort());
    }

    private static String request(String line, String host) throws IOException {
        try (Socket socket = new Socket(address.getHost(), address.getPort())) {
            socket.getOutputStream()
                    .write((line + " HTTP/1.1\r\nHost: " + host + "\r\nConnection: close\r\n\r\n").getBytes(UTF_8));
            return new String(socket.getInputStream().readAllBytes(), UTF_8);
        }
    }

    @Test
    void metricsAreInPrometheusFormat() throws IOException {
        String answer = get("/metrics");
        List<String> lines =
                answer.substring(answer.indexOf("\r\n\r\n") + 4).lines().toList();

        assertThat(answer).contains("text/plain; version=0.0.4");
        assertThat(lines)
                .doesNotHaveDuplicates()
                .allMatch(line -> line.matches("# (HELP|TYPE) splc_\\w+ .+|splc_\\w+\\{.+} [\\d.]+"))
                .contains(
                        "# TYPE splc_input_tuples_total counter",
                        "splc_input_tuples_total{operator=\"Stuck\",port=\"0\"} 1",
                        "# TYPE splc_queue_capacity_items gauge",
                        "splc_queue_capacity_items{operator=\"Stuck\",port=\"0\"} 8",
                        "splc_file_size_bytes{operator=\"Lines\"} 500000",
                        "splc_skipped_tuples_total{operator=\"Copies[1]\"} 0",
                        "splc_operator_metric_total{operator=\"Lines\",name=\"nFilesOpened\"} 1",
                        "splc_operator_metric_value{operator=\"Stuck\",name=\"<u>a\\\"b\\\\\\n\"} 7");
    }

    @Test
    void answersOnlyReadsOfItsOwnPagesUnderALoopbackName() throws IOException {
        assertThat(request("GET /", "127.0.0.1:8080"))
                .startsWith("HTTP/1.1 200")
                .contains("default-src 'none'");
        assertThat(request("HEAD /", "localhost")).startsWith("HTTP/1.1 200").endsWith("\r\n\r\n");
        assertThat(request("GET /state", "localhost.example")).startsWith("HTTP/1.1 403");
        assertThat(request("POST /state", "localhost")).startsWith("HTTP/1.1 405");
        assertThat(get("/Json.class")).startsWith("HTTP/1.1 404");
    }

    @Test
    void aBusyPortStopsTheRunBeforeItStarts() throws IOException {
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getByName(address.getHost()))) {
            Outcome outcome = Spl.statements("println(1);")
                    .arguments("--console", Integer.toString(taken.getLocalPort()))
                    .run();

            assertThat(outcome.status()).isEqualTo(2);
            assertThat(outcome.stdout()).isEmpty();
            assertThat(outcome.stderr())
                    .startsWith("error: --console cannot listen on 127.0.0.1:" + taken.getLocalPort())
                    .contains("or 0 for any free one");
        }
    }

    @Test
    void theJarStaysSmall() throws IOException {
        assertThat(Files.size(jar)).isLessThan(1_500_000);
    }

    @Test
    void thePageShowsTheRunAndKeepsTextAsText() throws Exception {
        String page = render();

        assertThat(page)
                .contains("<title>Main · splc console</title>", "<body class=\"live\">")
                .contains(">Notes</text>", ">FileSource</text>", ">×2</text>", ">Copies[1]</th>")
                .contains(">queue 100%</text>", "8 of 8", "% of lines.txt", "class=\"edge flowing\"")
                .containsPattern("class=\"flow\"[^>]*>[1-9][\\d.]*/s<")
                .containsPattern("class=\"rate\"[^>]*>[1-9][\\d.]*/s<")
                .contains("&lt;img src=x onerror=\"document.title='run'\"&gt;\\</td>")
                .contains("&lt;i&gt;notes&lt;/i&gt;", "&lt;b&gt;bold&lt;/b&gt;", "&lt;u&gt;a\"b")
                .doesNotContain("<img", "<u>", "NaN", "undefined");
    }

    /** The document after its script has run. */
    private static String render() throws Exception {
        Optional<Path> browser = Watched.findProgram("chromium", "chromium-browser", "google-chrome");
        assumeTrue(browser.isPresent(), "the console's page is not tested: there is no chromium on the PATH");
        List<String> command = new ArrayList<>(List.of(
                browser.orElseThrow().toString(),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--user-data-dir=" + folder.resolve("profile"),
                // Less than the page's polling interval, so that rates are the means since the start.
                "--virtual-time-budget=900",
                "--dump-dom",
                address.toString()));
        if (System.getProperty("user.name").equals("root")) {
            command.add("--no-sandbox");
        }
        return Watched.output(folder, command.toArray(String[]::new));
    }
}
