package dev.splc.flink.control;

import dev.splc.flink.plan.Job;
import java.util.concurrent.CompletableFuture;
import org.apache.flink.runtime.jobgraph.OperatorID;
import org.apache.flink.runtime.operators.coordination.OperatorCoordinator;
import org.apache.flink.streaming.api.operators.AbstractStreamOperator;
import org.apache.flink.streaming.api.operators.AbstractStreamOperatorFactory;
import org.apache.flink.streaming.api.operators.CoordinatedOperatorFactory;
import org.apache.flink.streaming.api.operators.OneInputStreamOperator;
import org.apache.flink.streaming.api.operators.OneInputStreamOperatorFactory;
import org.apache.flink.streaming.api.operators.StreamOperator;
import org.apache.flink.streaming.api.operators.StreamOperatorParameters;
import org.apache.flink.streaming.runtime.streamrecord.StreamRecord;
import org.jspecify.annotations.Nullable;

/** Ends the {@link Lifeline} when the coordinator says so. */
final class ControlOperator extends AbstractStreamOperator<byte[]> implements OneInputStreamOperator<byte[], byte[]> {
    private static final long serialVersionUID = 1;

    private final transient JobLink link;

    static final class Factory extends AbstractStreamOperatorFactory<byte[]>
            implements OneInputStreamOperatorFactory<byte[], byte[]>, CoordinatedOperatorFactory<byte[]> {
        private static final long serialVersionUID = 1;

        private final Job job;

        Factory(Job job) {
            this.job = job;
        }

        @Override
        @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // Flink's signature.
        public <T extends StreamOperator<byte[]>> T createStreamOperator(StreamOperatorParameters<byte[]> parameters) {
            parameters
                    .getOperatorEventDispatcher()
                    .registerEventHandler(parameters.getStreamConfig().getOperatorID(), event -> {});
            return (T) new ControlOperator(parameters);
        }

        @Override
        public OperatorCoordinator.Provider getCoordinatorProvider(String name, OperatorID operator) {
            return new JobCoordinator.Maker(operator, job);
        }

        @Override
        public Class<ControlOperator> getStreamOperatorClass(ClassLoader loader) {
            return ControlOperator.class;
        }
    }

    private ControlOperator(StreamOperatorParameters<byte[]> parameters) {
        super(parameters);
        link = new JobLink(parameters.getContainingTask().getEnvironment(), JobCoordinator.UID);
    }

    @Override
    public void open() {
        CompletableFuture<@Nullable Void> end = Lifeline.END.get();
        link.watch(view -> {
            if (view.mayFinish()) {
                end.complete(null);
            }
        });
    }

    @Override
    public void processElement(StreamRecord<byte[]> never) {}

    @Override
    public void close() throws Exception {
        link.close();
        Lifeline.END.remove();
        super.close();
    }
}
