package dev.splc.benchmarks.data;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.StringJoiner;
import java.util.function.LongFunction;
import java.util.stream.Stream;

/** Lines of made-up words. */
public final class Words {
    private Words() {}

    /** The word of rank r has a frequency close to 1/r, as in prose. */
    public static void writeProse(Path folder, long count, int vocabulary) throws IOException {
        SplittableRandom random = new SplittableRandom(12);
        List<String> words = distinct(random, vocabulary, 2, 10);
        write(
                folder,
                count,
                random,
                position -> words.get((int) StrictMath.pow(vocabulary + 1, random.nextDouble()) - 1));
    }

    /** Every word occurs, and all are equally likely. */
    public static void writeUniform(Path folder, long count, int vocabulary) throws IOException {
        SplittableRandom random = new SplittableRandom(13);
        List<String> words = distinct(random, vocabulary, 6, 10);
        write(
                folder,
                count,
                random,
                position -> words.get(position < vocabulary ? (int) position : random.nextInt(vocabulary)));
    }

    static List<String> distinct(SplittableRandom random, int count, int shortest, int longest) {
        return Stream.generate(() -> word(random, shortest, longest))
                .distinct()
                .limit(count)
                .toList();
    }

    static String word(SplittableRandom random, int shortest, int longest) {
        StringBuilder word = new StringBuilder();
        for (int left = random.nextInt(shortest, longest + 1); left > 0; left--) {
            word.append((char) random.nextInt('a', 'z' + 1));
        }
        return word.toString();
    }

    private static void write(Path folder, long count, SplittableRandom random, LongFunction<String> wordAt)
            throws IOException {
        try (Rows rows = new Rows(folder.resolve("words.txt"))) {
            long position = 0;
            while (position < count) {
                StringJoiner line = new StringJoiner(" ");
                for (long end = Math.min(count, position + random.nextInt(5, 16)); position < end; position++) {
                    line.add(wordAt.apply(position));
                }
                rows.add(line.toString()).end();
            }
        }
    }
}
