package dev.splc.flink.control;

import dev.splc.flink.plan.Job;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.apache.flink.api.common.eventtime.WatermarkStrategy;
import org.apache.flink.api.common.typeinfo.PrimitiveArrayTypeInfo;
import org.apache.flink.api.common.typeinfo.TypeInformation;
import org.apache.flink.api.connector.source.Boundedness;
import org.apache.flink.api.connector.source.ReaderOutput;
import org.apache.flink.api.connector.source.Source;
import org.apache.flink.api.connector.source.SourceReader;
import org.apache.flink.api.connector.source.SourceReaderContext;
import org.apache.flink.api.connector.source.SourceSplit;
import org.apache.flink.api.connector.source.SplitEnumerator;
import org.apache.flink.api.connector.source.SplitEnumeratorContext;
import org.apache.flink.core.io.InputStatus;
import org.apache.flink.core.io.SimpleVersionedSerializer;
import org.apache.flink.streaming.api.datastream.DataStream;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.jspecify.annotations.Nullable;

/**
 * The job's one source. It emits nothing but Flink's barriers, and ends when all PEs have. It feeds every PE that no
 * other does, which also makes Flink restart all of them together.
 */
public final class Lifeline implements Source<byte[], SourceSplit, Boolean> {
    private static final long serialVersionUID = 1;

    /** A reader cannot reach a coordinator, so the operator that is chained to it, in the same thread, does. */
    static final ThreadLocal<CompletableFuture<@Nullable Void>> END = ThreadLocal.withInitial(CompletableFuture::new);

    private Lifeline() {}

    /** Adds the source, and the operator that the job's coordinator belongs to. */
    public static DataStream<byte[]> addTo(StreamExecutionEnvironment environment, Job job, String slotGroup) {
        TypeInformation<byte[]> type = PrimitiveArrayTypeInfo.BYTE_PRIMITIVE_ARRAY_TYPE_INFO;
        return environment
                .fromSource(new Lifeline(), WatermarkStrategy.noWatermarks(), "splc", type)
                .uid("splc:lifeline")
                .setParallelism(1)
                .slotSharingGroup(slotGroup)
                .transform("control", type, new ControlOperator.Factory(job))
                .uid(JobCoordinator.UID)
                .setParallelism(1)
                .slotSharingGroup(slotGroup);
    }

    @Override
    public Boundedness getBoundedness() {
        return Boundedness.CONTINUOUS_UNBOUNDED;
    }

    @Override
    public SourceReader<byte[], SourceSplit> createReader(SourceReaderContext context) {
        return new Reader(END.get());
    }

    @Override
    public SplitEnumerator<SourceSplit, Boolean> createEnumerator(SplitEnumeratorContext<SourceSplit> context) {
        return new NoSplits();
    }

    @Override
    public SplitEnumerator<SourceSplit, Boolean> restoreEnumerator(
            SplitEnumeratorContext<SourceSplit> context, Boolean state) {
        return new NoSplits();
    }

    @Override
    public SimpleVersionedSerializer<SourceSplit> getSplitSerializer() {
        return new NoBytes<>(() -> "none");
    }

    @Override
    public SimpleVersionedSerializer<Boolean> getEnumeratorCheckpointSerializer() {
        return new NoBytes<>(true);
    }

    private record Reader(CompletableFuture<@Nullable Void> end) implements SourceReader<byte[], SourceSplit> {
        @Override
        public InputStatus pollNext(ReaderOutput<byte[]> output) {
            return end.isDone() ? InputStatus.END_OF_INPUT : InputStatus.NOTHING_AVAILABLE;
        }

        @Override
        public CompletableFuture<@Nullable Void> isAvailable() {
            return end;
        }

        @Override
        public List<SourceSplit> snapshotState(long checkpoint) {
            return List.of();
        }

        @Override
        public void start() {}

        @Override
        public void addSplits(List<SourceSplit> splits) {}

        @Override
        public void notifyNoMoreSplits() {}

        @Override
        public void close() {}
    }

    private static final class NoSplits implements SplitEnumerator<SourceSplit, Boolean> {
        @Override
        public Boolean snapshotState(long checkpoint) {
            return true;
        }

        @Override
        public void start() {}

        @Override
        public void handleSplitRequest(int subtask, @Nullable String host) {}

        @Override
        public void addSplitsBack(List<SourceSplit> splits, int subtask) {}

        @Override
        public void addReader(int subtask) {}

        @Override
        public void close() {}
    }

    private record NoBytes<T>(T only) implements SimpleVersionedSerializer<T> {
        @Override
        public int getVersion() {
            return 1;
        }

        @Override
        public byte[] serialize(T value) {
            return new byte[0];
        }

        @Override
        public T deserialize(int version, byte[] bytes) {
            return only;
        }
    }
}
