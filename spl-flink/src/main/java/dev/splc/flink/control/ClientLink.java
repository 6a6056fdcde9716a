package dev.splc.flink.control;

import java.util.List;
import java.util.concurrent.ExecutionException;
import org.apache.flink.runtime.operators.coordination.CoordinationRequestGateway;
import org.apache.flink.runtime.operators.coordination.CoordinationResponse;

/** The client's line to the coordinator. A request fails until the job runs, and after it has ended. */
public final class ClientLink {
    private final CoordinationRequestGateway gateway;
    private long received;

    public ClientLink(CoordinationRequestGateway gateway) {
        this.gateway = gateway;
    }

    /** The output that follows that of the last call; none if there has been none for a while. */
    public List<Chunk> fetch() throws ExecutionException, InterruptedException {
        Chunk[] chunks = Replies.unwrap(ask(new Request.Fetch(received)), Chunk[].class);
        received += chunks.length;
        return List.of(chunks);
    }

    /** Shuts the job down in order. */
    public void interrupt() throws ExecutionException, InterruptedException {
        ask(new Request.Interrupt());
    }

    private CoordinationResponse ask(Request request) throws ExecutionException, InterruptedException {
        try {
            return gateway.sendCoordinationRequest(JobCoordinator.UID, request).get();
        } catch (IllegalStateException miniClusterHasEnded) {
            throw new ExecutionException(miniClusterHasEnded);
        }
    }
}
