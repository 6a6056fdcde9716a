package dev.splc.e2e.flink;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A program with state in a source, two or more channels and a sink, that runs until the file {@code go} exists. */
final class Totals {
    static final int TUPLES = 3000;

    private Totals() {}

    /** The source takes its time over the first half, and waits there for the file. */
    static Folder writeTo(Path root) {
        return new Folder(root).file("Main.spl", """
                use spl.file::*;
                stateful boolean exists(rstring name) {
                  mutable int32 error = 0;
                  uint64 file = fopen(dataDirectory() + "/" + name, "r", error);
                  if (error != 0) return false;
                  fclose(file, error);
                  return true;
                }
                composite Main { graph
                  stream<int32 n, int32 key> Numbers = Custom() { logic onProcess: {
                    for (int32 i in range(3000)) {
                      submit({n = i, key = i % 7}, Numbers);
                      if (!exists("go")) block(0.002 * (float64)(1 + i / 100));
                      while (i == 1500 && !exists("go") && !isShutdown()) block(0.05);
                    }
                    submit(Sys.FinalMarker, Numbers);
                  } }
                  @parallel(width = (int32)getSubmissionTimeValue("width", "2"), partitionBy = [{port = Numbers, attributes = [key]}])
                  stream<int32 n, int32 total> Totals = Custom(Numbers) { logic
                    state: mutable map<int32, int32> totals = {};
                    onTuple Numbers: {
                      totals[key] = (key in totals ? totals[key] : 0) + n;
                      submit({n = n, total = totals[key]}, Totals);
                    }
                  }
                  () as Out = FileSink(Totals) { param file: "out.csv"; flush: 1u; }
                }
                """);
    }

    static void assertExact(Folder folder) {
        int[] totals = new int[7];
        List<String> expected = new ArrayList<>();
        for (int n = 0; n < TUPLES; n++) {
            totals[n % 7] += n;
            expected.add(n + "," + totals[n % 7]);
        }
        assertThat(folder.lines("out.csv").stream().sorted().toList())
                .isEqualTo(expected.stream().sorted().toList());
    }
}
