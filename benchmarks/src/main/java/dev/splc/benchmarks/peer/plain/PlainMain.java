package dev.splc.benchmarks.peer.plain;

import java.io.File;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;

/** Arguments: the job, the data folder and the result file. */
public final class PlainMain {
    private PlainMain() {}

    public static void main(String[] arguments) throws IOException {
        long start = System.nanoTime();
        try (OutputStream out = new FileOutputStream(arguments[2])) {
            if (arguments[0].equals("triggers")) {
                CallTriggers.run(new File(arguments[1]), out);
            } else {
                runOnOneFile(arguments[0], arguments[1], out);
            }
        }
        System.out.println(System.nanoTime() - start);
    }

    private static void runOnOneFile(String name, String data, OutputStream out) throws IOException {
        ByteJob job =
                switch (name) {
                    case "filter" -> new BlockTrades();
                    case "vwap" -> new CheapTrades();
                    case "wordcount" -> new WordTotals();
                    default -> throw new IllegalArgumentException("plain Java has no job " + name);
                };
        try (InputStream in =
                new FileInputStream(new File(data, job instanceof WordTotals ? "words.txt" : "trades.csv"))) {
            job.run(in, out);
        }
    }
}
