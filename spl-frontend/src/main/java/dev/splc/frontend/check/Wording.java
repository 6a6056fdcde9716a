package dev.splc.frontend.check;

import dev.splc.runtime.PublicApi;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Pieces of diagnostics' text. */
@PublicApi
public final class Wording {
    private static final int MOST_LISTED = 12;

    private Wording() {}

    /** "did you mean ...?" for the candidate nearest to a misspelt name, or null if none is near. */
    public static @Nullable String didYouMean(String written, Collection<String> candidates) {
        String best = null;
        int bestDistance = Math.max(1, written.length() / 3) + 1;
        for (String candidate : new TreeSet<>(candidates)) {
            if (candidate.equals(written) || Math.abs(candidate.length() - written.length()) >= bestDistance) {
                continue;
            }
            int distance = distance(written.toLowerCase(Locale.ROOT), candidate.toLowerCase(Locale.ROOT));
            if (distance < bestDistance && distance < written.length()) {
                best = candidate;
                bestDistance = distance;
            }
        }
        return best == null ? null : "did you mean `" + best + "`?";
    }

    /** The nearest candidate, or else all of them after the given words; null if there are none. */
    public static @Nullable String suggest(String written, Collection<String> candidates, String lead) {
        String near = didYouMean(written, candidates);
        return near != null || candidates.isEmpty() ? near : lead + " " + list(candidates, "and");
    }

    /** "`a`, `b` or `c`" */
    public static String list(Collection<?> items, String conjunction) {
        List<String> quoted =
                items.stream().limit(MOST_LISTED).map(item -> "`" + item + "`").toList();
        if (items.size() > MOST_LISTED) {
            return String.join(", ", quoted) + " " + conjunction + " " + (items.size() - MOST_LISTED) + " more";
        }
        if (quoted.size() < 2) {
            return String.join("", quoted);
        }
        int last = quoted.size() - 1;
        return String.join(", ", quoted.subList(0, last)) + " " + conjunction + " " + quoted.get(last);
    }

    /** "1 port", "2 ports" */
    public static String count(int number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    /** Edits between two words, a swap of neighbours counting as one. */
    private static int distance(String a, String b) {
        int[] twoBack = new int[b.length() + 1];
        int[] previous = IntStream.rangeClosed(0, b.length()).toArray();
        for (int i = 1; i <= a.length(); i++) {
            int[] row = new int[b.length() + 1];
            row[0] = i;
            for (int j = 1; j <= b.length(); j++) {
                int change = a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1;
                row[j] = Math.min(Math.min(previous[j], row[j - 1]) + 1, previous[j - 1] + change);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    row[j] = Math.min(row[j], twoBack[j - 2] + 1);
                }
            }
            twoBack = previous;
            previous = row;
        }
        return previous[b.length()];
    }
}
