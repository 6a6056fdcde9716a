package dev.splc.runtime.monitor;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Words the line of {@code --progress}. Rates are those of the last few seconds. */
public final class Progress {
    private static final double RATE_SECONDS = 3;
    private static final int BAR_WIDTH = 12;

    private record Moment(double seconds, long rows, long bytes) {}

    private final Deque<Moment> recent = new ArrayDeque<>(List.of(new Moment(0, 0, 0)));

    /** The line for a run that has gone on for so many seconds. */
    public String line(List<Reading> readings, double seconds) {
        List<Reading.InputFile> files = new ArrayList<>();
        long bytes = 0;
        long size = 0;
        boolean endless = false;
        for (Reading reading : readings) {
            Reading.InputFile file = reading.file();
            if (file != null && file.size() > 0) {
                files.add(file);
                bytes += file.position();
                size += file.size();
            }
            endless |= file != null && file.size() == 0 && reading.rows() > 0;
        }
        Moment now = new Moment(seconds, rows(readings), bytes);
        Moment before = remember(now);
        double interval = seconds - before.seconds();
        StringBuilder line = new StringBuilder(counts(now, (now.rows() - before.rows()) / interval));
        if (size > 0 && !endless) {
            int filled = (int) (BAR_WIDTH * bytes / size);
            line.append("  [").append("#".repeat(filled)).append("-".repeat(BAR_WIDTH - filled));
            line.append("] ").append(100 * bytes / size).append("% of ");
            line.append(files.size() == 1 ? Figures.printable(files.get(0).name()) : files.size() + " files");
            if (bytes > before.bytes() && bytes < size) {
                double left = (size - bytes) * interval / (bytes - before.bytes());
                line.append("  ").append(Figures.duration(Math.ceil(left))).append(" left");
            }
        }
        return line.toString();
    }

    /** The line for a run that is over, with its mean rate. */
    public static String total(List<Reading> readings, double seconds) {
        long rows = rows(readings);
        return counts(new Moment(seconds, rows, 0), rows / seconds) + " on average";
    }

    private static long rows(List<Reading> readings) {
        long rows = 0;
        for (Reading reading : readings) {
            rows += reading.rows();
        }
        return rows;
    }

    private static String counts(Moment now, double rate) {
        return String.join(
                "  ",
                Figures.duration(now.seconds()),
                Figures.exact(now.rows()).concat(now.rows() == 1 ? " row" : " rows"),
                Figures.rounded(Math.max(rate, 0)).concat("/s"));
    }

    /** Returns the moment to measure rates from. */
    private Moment remember(Moment now) {
        Moment before = recent.removeFirst();
        while (!recent.isEmpty() && now.seconds() - recent.getFirst().seconds() >= RATE_SECONDS) {
            before = recent.removeFirst();
        }
        recent.addFirst(before);
        recent.addLast(now);
        return before;
    }
}
