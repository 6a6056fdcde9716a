package dev.splc.runtime.monitor;

import java.util.Locale;

/** Numbers and names as a terminal shows them. */
final class Figures {
    private static final String[] SUFFIXES = {"", "K", "M", "G", "T"};

    private Figures() {}

    static String exact(long number) {
        return String.format(Locale.ROOT, "%,d", number);
    }

    /** Three significant digits. */
    static String rounded(double number) {
        int suffix = 0;
        double scaled = number;
        while (scaled >= 999.5 && suffix < SUFFIXES.length - 1) {
            scaled /= 1000;
            suffix++;
        }
        String format = scaled >= 99.95 || scaled == 0 ? "%.0f" : scaled >= 9.995 ? "%.1f" : "%.2f";
        return String.format(Locale.ROOT, format, scaled) + SUFFIXES[suffix];
    }

    static String duration(double seconds) {
        long whole = (long) seconds;
        return whole < 3600
                ? String.format(Locale.ROOT, "%d:%02d", whole / 60, whole % 60)
                : String.format(Locale.ROOT, "%d:%02d:%02d", whole / 3600, whole / 60 % 60, whole % 60);
    }

    /** A name without the characters that would steer a terminal. */
    static String printable(String name) {
        StringBuilder text = new StringBuilder(name);
        for (int i = 0; i < text.length(); i++) {
            if (Character.isISOControl(text.charAt(i))) {
                text.setCharAt(i, '?');
            }
        }
        return text.toString();
    }
}
