package dev.splc.codegen.toolkit;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** An interval such as {@code [1.0,2.0)}. A bare version stands for itself and all newer ones. */
record VersionRange(
        Version low, boolean includesLow, @Nullable Version high, boolean includesHigh) {
    private static final Pattern INTERVAL = Pattern.compile("([\\[(])([^,]*),([^,]*)([\\])])");

    static Optional<VersionRange> parse(String text) {
        Matcher parts = INTERVAL.matcher(text);
        if (!parts.matches()) {
            return Version.parse(text).map(low -> new VersionRange(low, true, null, false));
        }
        boolean includesLow = parts.group(1).equals("[");
        boolean includesHigh = parts.group(4).equals("]");
        return Version.parse(parts.group(2)).flatMap(low -> Version.parse(parts.group(3))
                .map(high -> new VersionRange(low, includesLow, high, includesHigh)));
    }

    boolean contains(Version version) {
        return version.compareTo(low) >= (includesLow ? 0 : 1)
                && (high == null || version.compareTo(high) <= (includesHigh ? 0 : -1));
    }

    @Override
    public String toString() {
        return high == null
                ? low + " or newer"
                : (includesLow ? "[" : "(") + low + "," + high + (includesHigh ? "]" : ")");
    }
}
