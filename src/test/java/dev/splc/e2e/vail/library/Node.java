package dev.splc.e2e.vail.library;

import dev.splc.e2e.brokers.RunningJar;
import dev.splc.e2e.harness.Spl;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A process that serves the application {@code resources/vail/node}. */
final class Node implements AutoCloseable {
    static final String ADMIN = "admin-token-1";
    static final String USER = "user-token-2";

    private static final Path SOURCES = Path.of("resources/vail/node");
    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    final RunningJar process;
    final String uri;

    /** Runs a copy of the jar in the folder. */
    Node(Path jar, Path folder, String... flags) throws Exception {
        Files.createDirectories(folder);
        Files.copy(SOURCES.resolve("access.json"), folder.resolve("access.json"));
        process = new RunningJar(
                Files.copy(jar, folder.resolve("node.jar")),
                Stream.concat(Stream.of("--listen", "0"), Stream.of(flags)).toArray(String[]::new));
        Pattern announcement = Pattern.compile("listening on (\\S+)\\s");
        process.await(() -> announcement.matcher(process.output()).find());
        uri = announcement
                .matcher(process.output())
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
    }

    static Path build(Path jar) throws IOException {
        return Spl.alone("node.vail", Files.readString(SOURCES.resolve("node.vail")))
                .file("resources.json", Files.readString(SOURCES.resolve("resources.json")))
                .build(jar);
    }

    /** The status, a space and the body. The token may be null. */
    String post(String token, String path, String body) throws IOException, InterruptedException {
        return send(
                token,
                HttpRequest.newBuilder(URI.create(uri + path))
                        .header("X-Trace", "t1")
                        .POST(HttpRequest.BodyPublishers.ofString(body)));
    }

    String send(String token, HttpRequest.Builder request) throws IOException, InterruptedException {
        if (token != null) {
            request.header("Authorization", "Bearer " + token);
        }
        HttpResponse<String> response =
                CLIENT.send(request.timeout(Duration.ofMinutes(2)).build(), HttpResponse.BodyHandlers.ofString());
        return response.statusCode() + " " + response.body().strip();
    }

    @Override
    public void close() {
        process.close();
    }
}
