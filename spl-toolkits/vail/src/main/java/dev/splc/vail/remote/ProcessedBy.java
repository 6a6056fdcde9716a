package dev.splc.vail.remote;

import dev.splc.vail.data.Condition;
import dev.splc.vail.engine.Execution;
import dev.splc.vail.source.HttpPeer;
import dev.splc.vail.source.Settings;
import dev.splc.vail.value.Access;
import dev.splc.vail.value.Json;
import dev.splc.vail.value.VailError;
import dev.splc.vail.value.ValueCodec;
import dev.splc.vail.value.Values;
import java.net.http.HttpRequest;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Sends a statement to other nodes, all at once. */
public final class ProcessedBy {
    private static final String TIMEOUT = "io.vantiq.federation.request.timeout";
    private static final String FAILED = "io.vantiq.federation.request.failed";

    /** How many nodes must match. */
    public enum Cardinality {
        ANY(0, Integer.MAX_VALUE),
        ONE(0, 1),
        AT_LEAST_ONE(1, Integer.MAX_VALUE),
        EXACTLY_ONE(1, 1);

        private final int least;
        private final int most;

        Cardinality(int least, int most) {
            this.least = least;
            this.most = most;
        }
    }

    private ProcessedBy() {}

    /** {@code within} is milliseconds of real time, or null for each node's own {@code timeout}. */
    public static Replies send(
            Execution execution, Request request, Condition nodes, Cardinality cardinality, @Nullable Object within) {
        Duration limit = within == null ? null : Duration.ofMillis(Values.asInteger(within, "the interval of WITHIN"));
        List<Map<String, @Nullable Object>> targets = execution.nodes(nodes);
        if (targets.size() < cardinality.least || targets.size() > cardinality.most) {
            throw new VailError(
                    "io.vantiq.federation.node.count",
                    "PROCESSED BY " + cardinality.name().replace('_', ' ') + " matches " + targets.size() + " nodes"
                            + (targets.isEmpty()
                                    ? ""
                                    : ": "
                                            + targets.stream()
                                                    .map(node -> Values.text(node.get("name")))
                                                    .collect(Collectors.joining(", "))));
        }
        byte[] statement = request.encode();
        Interludes interludes = Interludes.of(execution.engine());
        List<Replies.Call> calls = new ArrayList<>();
        for (Map<String, @Nullable Object> node : targets) {
            Object declaration = Values.copy(node);
            CompletableFuture<@Nullable Object> answer =
                    CompletableFuture.supplyAsync(() -> ask(declaration, statement, limit), task -> {
                        Thread thread = new Thread(
                                () -> {
                                    task.run();
                                    interludes.wake();
                                },
                                "request to node " + node.get("name"));
                        thread.setDaemon(true);
                        thread.start();
                    });
            calls.add(new Replies.Call(withoutSecrets(node), answer));
        }
        return new Replies(execution, request, calls, cardinality.most == 1);
    }

    private static Map<String, @Nullable Object> withoutSecrets(Map<String, @Nullable Object> node) {
        Map<String, @Nullable Object> shown = Values.asObject(Values.copy(node), "a node");
        shown.keySet().removeIf(name -> name.matches("(?i)accessToken|token|password"));
        return shown;
    }

    private static @Nullable Object ask(@Nullable Object node, byte[] statement, @Nullable Duration limit) {
        String owner = "the node " + Access.get(node, "name");
        HttpPeer peer = new HttpPeer(owner, Settings.declared(owner, node), TIMEOUT);
        HttpPeer.Response response = peer.send(
                peer.request(Endpoints.STATEMENTS, "", Map.of("Content-Type", Request.MEDIA_TYPE))
                        .POST(HttpRequest.BodyPublishers.ofByteArray(statement))
                        .build(),
                limit != null ? limit : peer.timeout());
        if (response.isSuccess() && Request.MEDIA_TYPE.equals(response.type())) {
            return ValueCodec.decode(response.body());
        }
        VailError error;
        try {
            error = VailError.fromObject(Json.parse(response.body()));
        } catch (VailError unreadable) {
            error = new VailError(
                    FAILED, peer + " answered with status " + response.status() + ", and not as a node does");
        }
        throw error;
    }
}
