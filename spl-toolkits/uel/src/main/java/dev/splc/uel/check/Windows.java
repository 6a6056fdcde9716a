package dev.splc.uel.check;

import dev.splc.frontend.check.Wording;
import dev.splc.frontend.diagnostic.Diagnostic;
import dev.splc.frontend.source.Span;
import dev.splc.uel.runtime.state.Grain;
import dev.splc.uel.syntax.Phrase;
import dev.splc.uel.syntax.UelCode;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;

/** Turns a period, a length and a unit into buckets. */
final class Windows {
    private static final List<String> PERIODS = List.of("Current", "Last", "AllTime");
    private static final List<String> UNITS = List.of("Minute", "Hour", "Day", "Month", "Year");
    private static final Map<String, Integer> LONGEST =
            Map.of("Minute", 60, "Hour", 24, "Day", 31, "Month", 12, "Year", 1);
    private static final String FORMS = "write `Current, Day` or `Last, 7, Day` or `AllTime`";

    /** The current bucket if {@code last} is 0. */
    record Buckets(Grain grain, int last) {}

    private Windows() {}

    static Buckets of(Phrase.AggregateUse use, Consumer<Diagnostic> report) {
        String period = oneOf(use.period(), PERIODS, "period");
        Span unitSpan = use.unit();
        Span length = use.length();
        if (period.equals("AllTime") != (unitSpan == null) || (length != null && !period.equals("Last"))) {
            String needs = period.equals("AllTime")
                    ? "takes no length or unit"
                    : unitSpan == null ? "needs a unit" : "takes no length";
            throw new Refusal(UelCode.BAD_AGGREGATE, use.period(), "the period `" + period + "` " + needs, FORMS);
        } else if (unitSpan == null) {
            return new Buckets(Grain.ALL_TIME, 0);
        }
        String unit = oneOf(unitSpan, UNITS, "unit");
        if (period.equals("Current")) {
            if (unit.equals("Minute")) {
                throw new Refusal(UelCode.BAD_AGGREGATE, unitSpan, "`Minute` goes only with the period `Last`");
            }
            return new Buckets(Grain.valueOf(unit.toUpperCase(Locale.ROOT)), 0);
        }
        int count = length == null ? 1 : count(length, unit);
        if (unit.equals("Minute") && count % 10 != 0) {
            report.accept(Diagnostic.of(
                    UelCode.ROUNDED_WINDOW,
                    Objects.requireNonNullElse(length, unitSpan),
                    "minutes are kept in buckets of ten, so this means the last " + (count + 9) / 10 * 10));
        }
        return switch (unit) {
            case "Minute" -> new Buckets(Grain.TEN_MINUTES, (count + 9) / 10);
            case "Hour" -> count == 1 ? new Buckets(Grain.TEN_MINUTES, 6) : new Buckets(Grain.HOUR, count);
            case "Day" -> count == 1 ? new Buckets(Grain.HOUR, 24) : new Buckets(Grain.DAY, count);
            case "Month" -> count == 1 ? new Buckets(Grain.DAY, 30) : new Buckets(Grain.MONTH, count);
            default -> new Buckets(Grain.MONTH, 12);
        };
    }

    private static int count(Span length, String unit) {
        int longest = Objects.requireNonNull(LONGEST.get(unit));
        int count = length.text().matches("[0-9]{1,9}") ? Integer.parseInt(length.text()) : 0;
        if (count < 1 || count > longest) {
            throw new Refusal(
                    UelCode.BAD_AGGREGATE,
                    length,
                    "with `" + unit + "`, the length is " + (longest == 1 ? "1" : "from 1 to " + longest));
        }
        return count;
    }

    private static String oneOf(Span word, List<String> words, String what) {
        if (!words.contains(word.text())) {
            throw new Refusal(
                    UelCode.UNKNOWN_NAME,
                    word,
                    "unknown " + what + " `" + word.text() + "`",
                    Wording.suggest(word.text(), words, "there are"));
        }
        return word.text();
    }
}
