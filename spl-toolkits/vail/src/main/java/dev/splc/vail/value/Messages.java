package dev.splc.vail.value;

import java.text.MessageFormat;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.TimeZone;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The two kinds of message template: numbered places for exceptions, and empty braces for logs. */
public final class Messages {
    private static final Pattern NUMBERED_PLACE = Pattern.compile("\\{(\\d{1,9})}");

    private Messages() {}

    /** The arguments of a template: an array, nothing, or one value on its own. */
    public static List<@Nullable Object> parameters(@Nullable Object arguments) {
        if (arguments == null) {
            return new ArrayList<>();
        }
        return arguments instanceof List ? Values.asArray(arguments, "the arguments") : Values.array(arguments);
    }

    /** Fills in {@code {0}}, {@code {1,number,#.#}} and the like. A text that is no such template keeps its braces. */
    public static String numbered(String template, List<@Nullable Object> arguments) {
        if (arguments.isEmpty()) {
            // With nothing to fill in, a lone apostrophe quotes nothing and is kept.
            return template.replace("''", "'");
        }
        try {
            return strictlyNumbered(template, arguments);
        } catch (IllegalArgumentException notATemplate) {
            return inOrder(
                    NUMBERED_PLACE.matcher(template).replaceAll(place -> {
                        int index = Integer.parseInt(place.group(1));
                        return Matcher.quoteReplacement(
                                index < arguments.size() ? Values.text(arguments.get(index)) : place.group());
                    }),
                    arguments);
        }
    }

    /** Throws an IllegalArgumentException if {@link MessageFormat} rejects the template or an argument. */
    public static String strictlyNumbered(String template, List<@Nullable Object> arguments) {
        MessageFormat format = new MessageFormat(template, Locale.US);
        java.text.Format[] styles = format.getFormatsByArgumentIndex();
        for (java.text.Format style : format.getFormats()) {
            if (style instanceof java.text.DateFormat dates) {
                dates.setTimeZone(TimeZone.getTimeZone(ZoneOffset.UTC));
            }
        }
        @Nullable Object[] shown = new Object[arguments.size()];
        for (int i = 0; i < shown.length; i++) {
            Object argument = arguments.get(i);
            boolean styled = i < styles.length && styles[i] != null;
            if (styled && argument instanceof Instant time) {
                shown[i] = time.toEpochMilli();
            } else {
                shown[i] = argument instanceof Number ? argument : Values.text(argument);
            }
        }
        return format.format(shown);
    }

    /** Puts the next argument in place of each pair of braces, unless a backslash precedes it. */
    public static String inOrder(String template, List<@Nullable Object> arguments) {
        StringBuilder out = new StringBuilder();
        int from = 0;
        int next = 0;
        for (int at = template.indexOf("{}"); at >= 0 && next < arguments.size(); at = template.indexOf("{}", from)) {
            boolean backslash = template.startsWith("\\", at - 1);
            out.append(template, from, backslash ? at - 1 : at);
            out.append(backslash && !template.startsWith("\\", at - 2) ? "{}" : Values.text(arguments.get(next++)));
            from = at + 2;
        }
        return out.append(template, from, template.length()).toString();
    }
}
