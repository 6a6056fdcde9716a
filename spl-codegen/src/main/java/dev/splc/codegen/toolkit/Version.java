package dev.splc.codegen.toolkit;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Up to three numbers, of which missing ones are zero, and then perhaps a qualifier, as in {@code 1.4.3.beta}. */
record Version(List<Integer> numbers, String qualifier) implements Comparable<Version> {
    static final Version DEFAULT = new Version(List.of(1, 0, 0), "");

    private static final Pattern FORM =
            Pattern.compile("(\\d{1,9})(?:\\.(\\d{1,9})(?:\\.(\\d{1,9})(?:[.-]([\\w.-]+))?)?)?");
    private static final Comparator<Version> ORDER = Comparator.<Version, Integer>comparing(each -> each.numbers.get(0))
            .thenComparing(each -> each.numbers.get(1))
            .thenComparing(each -> each.numbers.get(2))
            .thenComparing(each -> each.qualifier.matches("\\d+") ? each.qualifier.length() : 0)
            .thenComparing(Version::qualifier);

    static Optional<Version> parse(String text) {
        Matcher parts = FORM.matcher(text.strip());
        if (!parts.matches()) {
            return Optional.empty();
        }
        List<Integer> numbers = IntStream.rangeClosed(1, 3)
                .mapToObj(group -> Integer.valueOf(Objects.requireNonNullElse(parts.group(group), "0")))
                .toList();
        return Optional.of(new Version(numbers, Objects.requireNonNullElse(parts.group(4), "")));
    }

    @Override
    public int compareTo(Version other) {
        return ORDER.compare(this, other);
    }

    @Override
    public String toString() {
        return numbers.stream().map(String::valueOf).collect(Collectors.joining("."))
                + (qualifier.isEmpty() ? "" : "." + qualifier);
    }
}
