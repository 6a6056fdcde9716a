package dev.splc.benchmarks.data;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;

/** Trades in 1,000 symbols, each of whose prices wanders around a level of its own. */
public final class Trades {
    private static final int SYMBOLS = 1000;

    private Trades() {}

    public static void write(Path folder, long count) throws IOException {
        SplittableRandom random = new SplittableRandom(11);
        List<String> symbols = Words.distinct(random, SYMBOLS, 3, 4).stream()
                .map(word -> word.toUpperCase(Locale.ROOT))
                .toList();
        int[] levelCents = random.ints(SYMBOLS, 2_000, 50_000).toArray();
        double[] deviations = new double[SYMBOLS];
        long millis = 1_767_225_600_000L;
        try (Rows rows = new Rows(folder.resolve("trades.csv"))) {
            for (long i = 0; i < count; i++) {
                int symbol = random.nextInt(SYMBOLS);
                deviations[symbol] = 0.999 * deviations[symbol] + random.nextDouble(-0.003, 0.003);
                millis += random.nextInt(3);
                rows.add(millis)
                        .add(symbols.get(symbol))
                        .addMoney(Math.round(levelCents[symbol] * (1 + deviations[symbol])))
                        .add(random.nextInt(1, 1001))
                        .end();
            }
        }
    }
}
