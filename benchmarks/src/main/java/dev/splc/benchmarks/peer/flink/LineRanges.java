package dev.splc.benchmarks.peer.flink;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.apache.flink.api.common.typeinfo.TypeInformation;
import org.apache.flink.api.common.typeinfo.Types;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.connector.file.src.FileSourceSplit;
import org.apache.flink.connector.file.src.enumerate.FileEnumerator;
import org.apache.flink.connector.file.src.reader.StreamFormat;
import org.apache.flink.core.fs.FSDataInputStream;
import org.apache.flink.core.fs.Path;
import org.apache.flink.shaded.guava33.com.google.common.io.ByteStreams;
import org.jspecify.annotations.Nullable;

/** Cuts a file at line ends into a range for each reader. Flink's own line format gives a whole file to one. */
final class LineRanges implements FileEnumerator {
    @Override
    public List<FileSourceSplit> enumerateSplits(Path[] paths, int readers) throws IOException {
        List<FileSourceSplit> splits = new ArrayList<>();
        try (RandomAccessFile file = new RandomAccessFile(paths[0].getPath(), "r")) {
            long start = 0;
            for (int reader = 1; reader <= readers; reader++) {
                file.seek(Math.max(start, file.length() * reader / readers));
                file.readLine();
                long end = file.getFilePointer();
                splits.add(new FileSourceSplit("range" + reader, paths[0], start, end - start, 0, file.length()));
                start = end;
            }
        }
        return splits;
    }

    /** Reads the lines of one range. */
    static final class Format implements StreamFormat<String> {
        private static final long serialVersionUID = 1;

        @Override
        public StreamFormat.Reader<String> createReader(
                Configuration configuration, FSDataInputStream stream, long fileLength, long splitEnd)
                throws IOException {
            Stopwatch.inputOpened();
            BufferedReader lines = new BufferedReader(new InputStreamReader(
                    ByteStreams.limit(stream, splitEnd - stream.getPos()), StandardCharsets.UTF_8));
            return new StreamFormat.Reader<>() {
                @Override
                public @Nullable String read() throws IOException {
                    return lines.readLine();
                }

                @Override
                public void close() throws IOException {
                    lines.close();
                }
            };
        }

        @Override
        public StreamFormat.Reader<String> restoreReader(
                Configuration configuration, FSDataInputStream stream, long offset, long fileLength, long splitEnd)
                throws IOException {
            stream.seek(offset);
            return createReader(configuration, stream, fileLength, splitEnd);
        }

        @Override
        public boolean isSplittable() {
            return true;
        }

        @Override
        public TypeInformation<String> getProducedType() {
            return Types.STRING;
        }
    }
}
