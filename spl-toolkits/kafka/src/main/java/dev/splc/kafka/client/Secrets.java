package dev.splc.kafka.client;

import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Words the client's failures so that no password is among them. */
final class Secrets {
    private static final Pattern SECRET_KEY =
            Pattern.compile("(?i).*(password|secret|token$|jaas|\\.key$|user\\.info).*");
    private static final Pattern JAAS_SECRET =
            Pattern.compile("(?i)(?:password|secret|token)\\w*\\s*=\\s*(?:\"([^\"]+)\"|'([^']+)'|([^\\s;]+))");

    private Secrets() {}

    static String explain(Throwable failure, Map<String, String> properties) {
        List<String> parts = new ArrayList<>();
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (isFromJaasParser(cause)) {
                // The parser quotes the word at which it stopped, which may be part of a password.
                return "sasl.jaas.config is malformed; its form is: LoginModule required username=\"...\" password=\"...\";";
            }
            String part = cause instanceof NoSuchFileException
                    ? "there is no file " + cause.getMessage()
                    : cause.getMessage();
            if (part != null && parts.stream().noneMatch(earlier -> earlier.contains(part))) {
                parts.add(part.replaceFirst("^([a-z]+\\.)+\\w+(Exception|Error): ", "")
                        .replaceFirst("\\.$", ""));
            }
        }
        String text = parts.isEmpty() ? "no reason was given" : String.join(": ", new LinkedHashSet<>(parts));
        for (String secret : among(properties)) {
            text = text.replace(secret, "***");
        }
        return text;
    }

    private static boolean isFromJaasParser(Throwable failure) {
        return Stream.of(failure.getStackTrace())
                .anyMatch(frame -> frame.getClassName().endsWith(".JaasConfig"));
    }

    /** The longest first, since one may hold another. */
    private static List<String> among(Map<String, String> properties) {
        List<String> secrets = new ArrayList<>();
        properties.forEach((key, value) -> {
            if (SECRET_KEY.matcher(key).matches() && !value.isEmpty()) {
                secrets.add(value);
                JAAS_SECRET.matcher(value).results().forEach(match -> IntStream.rangeClosed(1, match.groupCount())
                        .mapToObj(match::group)
                        .filter(Objects::nonNull)
                        .forEach(secrets::add));
            }
        });
        secrets.sort(Comparator.comparingInt(String::length).reversed());
        return secrets;
    }
}
