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
        ByteJob job =
                switch (arguments[0]) {
                    case "filter" -> new BlockTrades();
                    case "vwap" -> new CheapTrades();
                    case "wordcount" -> new WordTotals();
                    default -> throw new IllegalArgumentException("plain Java has no job " + arguments[0]);
                };
        File input = new File(arguments[1], job instanceof WordTotals ? "words.txt" : "trades.csv");
        try (InputStream in = new FileInputStream(input);
                OutputStream out = new FileOutputStream(arguments[2])) {
            job.run(in, out);
        }
        System.out.println(System.nanoTime() - start);
    }
}
