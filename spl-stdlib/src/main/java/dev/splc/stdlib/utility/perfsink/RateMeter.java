package dev.splc.stdlib.utility.perfsink;

import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import dev.splc.runtime.pe.OperatorContext;
import dev.splc.runtime.value.RString;
import dev.splc.stdlib.utility.common.Amounts;
import java.util.Locale;

/** The measurement of a PerfSink. */
public final class RateMeter {
    private final OperatorContext context;
    private long count;
    private long firstArrival;
    private boolean reported;

    public RateMeter(OperatorContext context) {
        this.context = context;
    }

    public void count() {
        if (count++ == 0) {
            firstArrival = context.clock().nanoTime();
        }
    }

    public void reportOnce() {
        if (reported) {
            return;
        }
        reported = true;
        double seconds = count == 0 ? 0 : (context.clock().nanoTime() - firstArrival) / 1e9;
        String report = context.name() + ": " + Amounts.tuples(count);
        if (seconds > 0) {
            report += String.format(Locale.ROOT, " in %.3f seconds, %.1f per second", seconds, count / seconds);
        }
        context.standardOutput().writeLine(RString.of(report));
    }

    public void save(BinaryWriter out) {
        out.writeLong(count);
        out.writeLong(firstArrival);
        out.writeBoolean(reported);
    }

    public void restore(BinaryReader in) {
        count = in.readLong();
        firstArrival = in.readLong();
        reported = in.readBoolean();
    }
}
