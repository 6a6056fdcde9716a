package dev.splc.runtime.recovery;

import dev.splc.runtime.pe.Application;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * What makes two runs the same program.
 *
 * @param facts a digest for each thing that must agree, by a phrase that names the thing
 */
public record ProgramIdentity(String name, Map<String, String> facts) {
    /** Starts the phrase for an operator's kind, connections and state shape. */
    public static final String OPERATOR = "operator ";

    private static final int DIGEST_BYTES = 8;

    public static String digest(String text) {
        try {
            byte[] hash = MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8));
            return HexFormat.of().formatHex(hash, 0, DIGEST_BYTES);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java platform has SHA-256", e);
        }
    }

    public static ProgramIdentity of(Application application, Function<String, List<String>> submissionValues) {
        Map<String, String> facts = new TreeMap<>();
        for (String line : application.recoveryFacts().identity().lines().toList()) {
            int space = line.indexOf(' ');
            facts.put(line.substring(space + 1), line.substring(0, space));
        }
        for (Application.Parameter parameter : application.parameters()) {
            String name = parameter.qualifiedName();
            facts.put("submission-time value " + name, digest(String.join(",", submissionValues.apply(name))));
        }
        for (Application.Region region : application.regions()) {
            if (region.widthParameter() == null) {
                facts.put("width of " + region.name(), digest(Integer.toString(region.width())));
            }
        }
        return new ProgramIdentity(application.name(), facts);
    }

    /** Why the stored program is another one. A value that only one side knows as a constant is no reason. */
    public Optional<String> differenceFrom(ProgramIdentity stored) {
        if (!name.equals(stored.name)) {
            return Optional.of("it is " + stored.name + ", not " + name);
        }
        for (String thing : stored.facts.keySet()) {
            if (thing.startsWith(OPERATOR) && !facts.containsKey(thing)) {
                return Optional.of("it has an " + thing);
            }
        }
        for (Map.Entry<String, String> fact : facts.entrySet()) {
            String thing = fact.getKey();
            String other = stored.facts.get(thing);
            if (other == null && thing.startsWith(OPERATOR)) {
                return Optional.of("it has no " + thing);
            } else if (other != null && !other.equals(fact.getValue())) {
                return Optional.of("its " + thing + " differs");
            }
        }
        return Optional.empty();
    }
}
