package dev.splc.flink.client;

import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.apache.flink.api.common.JobID;
import org.apache.flink.client.deployment.executors.PipelineExecutorUtils;
import org.apache.flink.client.program.rest.RestClusterClient;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.runtime.client.JobCancellationException;
import org.apache.flink.runtime.operators.coordination.CoordinationRequest;
import org.apache.flink.runtime.operators.coordination.CoordinationRequestGateway;
import org.apache.flink.runtime.operators.coordination.CoordinationResponse;
import org.apache.flink.runtime.rest.HttpMethodWrapper;
import org.apache.flink.runtime.rest.messages.EmptyMessageParameters;
import org.apache.flink.runtime.rest.messages.EmptyRequestBody;
import org.apache.flink.runtime.rest.messages.ResponseBody;
import org.apache.flink.runtime.rest.messages.RuntimeMessageHeaders;
import org.apache.flink.shaded.jackson2.com.fasterxml.jackson.annotation.JsonCreator;
import org.apache.flink.shaded.jackson2.com.fasterxml.jackson.databind.JsonNode;
import org.apache.flink.shaded.netty4.io.netty.handler.codec.http.HttpResponseStatus;
import org.apache.flink.streaming.api.graph.StreamGraph;
import org.apache.flink.util.InstantiationUtil;

/**
 * A job on the cluster of {@code --flink-address}. Flink's own {@code JobClient} decodes a failure with the system class
 * loader, which under {@code splc run} has no Flink.
 */
final class RemoteJob implements CoordinationRequestGateway, AutoCloseable {
    private static final long FIRST_POLL_MILLIS = 20;
    private static final long LONGEST_POLL_MILLIS = 500;

    private final RestClusterClient<String> client;
    private final StreamGraph graph;
    private final JobID id;

    RemoteJob(Configuration options, StreamGraph job) throws Exception {
        graph = PipelineExecutorUtils.getStreamGraph(job, options);
        graph.serializeUserDefinedInstances();
        id = graph.getJobID();
        client = new RestClusterClient<>(options, "splc");
    }

    void submit() {
        client.submitJob(graph).join();
    }

    /** Completes when the job ends, and exceptionally unless it has finished. */
    CompletableFuture<Boolean> result() {
        CompletableFuture<Boolean> outcome = new CompletableFuture<>();
        poll(outcome, FIRST_POLL_MILLIS);
        return outcome;
    }

    private void poll(CompletableFuture<Boolean> outcome, long pause) {
        var unused = get("/jobs/" + id + "/execution-result").whenComplete((answer, failure) -> {
            if (failure != null) {
                outcome.completeExceptionally(failure);
                return;
            }
            JsonNode result = answer.path("job-execution-result");
            if (!result.isObject()) {
                CompletableFuture.delayedExecutor(pause, TimeUnit.MILLISECONDS)
                        .execute(() -> poll(outcome, Math.min(LONGEST_POLL_MILLIS, pause + pause / 10)));
            } else if (result.path("application-status").asText().equals("SUCCEEDED")) {
                outcome.complete(true);
            } else {
                outcome.completeExceptionally(failureOf(result.path("failure-cause")));
            }
        });
    }

    CompletableFuture<Integer> totalSlots() {
        return get("/overview")
                .thenApply(overview -> overview.path("slots-total").asInt());
    }

    private Throwable failureOf(JsonNode cause) {
        if (!cause.isObject()) {
            return new JobCancellationException(id, "the job was cancelled", null);
        }
        try {
            return InstantiationUtil.<Throwable>deserializeObject(
                    cause.path("serialized-throwable").binaryValue(), RemoteJob.class.getClassLoader());
        } catch (IOException | ClassNotFoundException e) {
            return new IOException(cause.path("stack-trace").asText());
        }
    }

    @Override
    public CompletableFuture<CoordinationResponse> sendCoordinationRequest(
            String operator, CoordinationRequest request) {
        return client.sendCoordinationRequest(id, operator, request);
    }

    @Override
    public void close() {
        client.close();
    }

    private CompletableFuture<JsonNode> get(String path) {
        return client.sendRequest(new Get(path), EmptyMessageParameters.getInstance(), EmptyRequestBody.getInstance())
                .thenApply(body -> body.json);
    }

    private static final class Json implements ResponseBody {
        final JsonNode json;

        @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
        @SuppressWarnings("UnusedMethod") // Jackson calls it.
        Json(JsonNode json) {
            this.json = json;
        }
    }

    private record Get(String path) implements RuntimeMessageHeaders<EmptyRequestBody, Json, EmptyMessageParameters> {
        @Override
        public Class<Json> getResponseClass() {
            return Json.class;
        }

        @Override
        public HttpResponseStatus getResponseStatusCode() {
            return HttpResponseStatus.OK;
        }

        @Override
        public String getDescription() {
            return path;
        }

        @Override
        public Class<EmptyRequestBody> getRequestClass() {
            return EmptyRequestBody.class;
        }

        @Override
        public EmptyMessageParameters getUnresolvedMessageParameters() {
            return EmptyMessageParameters.getInstance();
        }

        @Override
        public HttpMethodWrapper getHttpMethod() {
            return HttpMethodWrapper.GET;
        }

        @Override
        public String getTargetRestEndpointURL() {
            return path;
        }
    }
}
