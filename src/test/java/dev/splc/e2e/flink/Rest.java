package dev.splc.e2e.flink;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A cluster's REST interface on loopback. */
record Rest(int port) {
    private static final HttpClient CLIENT =
            HttpClient.newBuilder().proxy(HttpClient.Builder.NO_PROXY).build();

    String address() {
        return "127.0.0.1:" + port;
    }

    String get(String path) {
        return send(request(path).build());
    }

    /** Waits for the job of that name to run, and returns its id. */
    String runningJob(String name) {
        return awaitMatch("jobs/overview", "\"jid\":\"(\\w+)\",\"name\":\"" + name + "\"[^}]*\"state\":\"RUNNING\"");
    }

    /** Waits until a checkpoint that begins after this call is complete. */
    void awaitCheckpoint(String job) {
        String path = "jobs/" + job + "/checkpoints";
        String count = "\"counts\":[^}]*\"completed\":(\\d+)";
        int before = Integer.parseInt(awaitMatch(path, count));
        Folder.await(() -> Integer.parseInt(awaitMatch(path, count)) >= before + 2);
    }

    /** Stops the job, and returns the savepoint. */
    String stop(String job, Path folder, boolean drain) {
        String body = "{\"targetDirectory\":\"" + folder.toUri() + "\",\"drain\":" + drain + "}";
        String answer = send(request("jobs/" + job + "/stop")
                .POST(HttpRequest.BodyPublishers.ofString(body))
                .build());
        String path = "jobs/" + job + "/savepoints/" + answer.replaceAll(".*:\"(\\w+)\".*", "$1");
        awaitMatch(path, "(COMPLETED)");
        assertThat(get(path)).contains("\"location\"");
        return awaitMatch(path, "\"location\":\"([^\"]+)");
    }

    /** Waits until the answer has the pattern, and returns its first group. */
    String awaitMatch(String path, String pattern) {
        Matcher match = Pattern.compile(pattern).matcher("");
        Folder.await(() -> match.reset(get(path)).find());
        return match.group(1);
    }

    private HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(URI.create("http://" + address() + "/" + path));
    }

    private static String send(HttpRequest request) {
        try {
            return CLIENT.send(request, HttpResponse.BodyHandlers.ofString()).body();
        } catch (IOException notUpYet) {
            return "";
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
    }
}
