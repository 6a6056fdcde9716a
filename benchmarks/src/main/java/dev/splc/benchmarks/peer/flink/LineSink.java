package dev.splc.benchmarks.peer.flink;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.flink.api.connector.sink2.Sink;
import org.apache.flink.api.connector.sink2.SinkWriter;
import org.apache.flink.api.connector.sink2.WriterInitContext;

/** Buffered lines in one file for each subtask. Like splc's FileSink, and unlike Flink's, it has no commit to pay for. */
final class LineSink implements Sink<String> {
    private static final long serialVersionUID = 1;

    private final String folder;

    LineSink(String folder) {
        this.folder = folder;
    }

    @Override
    public SinkWriter<String> createWriter(WriterInitContext context) throws IOException {
        Path part = Path.of(folder, "part" + context.getTaskInfo().getIndexOfThisSubtask());
        Writer out = new OutputStreamWriter(
                new BufferedOutputStream(Files.newOutputStream(part), 1 << 16), StandardCharsets.UTF_8);
        Writer buffered = new BufferedWriter(out);
        return new SinkWriter<>() {
            @Override
            public void write(String line, SinkWriter.Context element) throws IOException {
                buffered.write(line);
                buffered.write('\n');
            }

            @Override
            public void flush(boolean endOfInput) throws IOException {
                buffered.flush();
                Stopwatch.outputFlushed();
            }

            @Override
            public void close() throws IOException {
                buffered.close();
            }
        };
    }
}
