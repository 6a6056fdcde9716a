package dev.splc.stdlib.adapter.network;

import dev.splc.runtime.SplException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Applies a cipher list in OpenSSL's syntax to the suites that Java enables. Weak suites are never among those. */
final class CipherSuites {
    private CipherSuites() {}

    /** As in OpenSSL, the list governs TLS 1.2 and below, and the suites of TLS 1.3 stay. */
    static List<String> select(String list, List<String> available) {
        List<String> candidates = new ArrayList<>(
                available.stream().filter(suite -> suite.contains("_WITH_")).toList());
        Set<String> chosen = new LinkedHashSet<>();
        for (String item : list.split("[:, ]+", -1)) {
            String terms = item.replaceFirst("^[-+!]", "");
            List<String> matching = candidates.stream()
                    .filter(suite -> Arrays.stream(terms.split("\\+", -1)).allMatch(term -> matches(suite, term)))
                    .toList();
            if (item.startsWith("+")) {
                matching.stream().filter(chosen::remove).toList().forEach(chosen::add);
            } else if (item.startsWith("-") || item.startsWith("!")) {
                matching.forEach(chosen::remove);
                candidates.removeAll(item.startsWith("!") ? matching : List.of());
            } else {
                chosen.addAll(matching);
            }
        }
        if (chosen.isEmpty()) {
            throw new SplException("sslCipherSuites \"" + list + "\" selects no cipher suite that this Java enables");
        }
        return Stream.concat(available.stream().filter(suite -> !suite.contains("_WITH_")), chosen.stream())
                .toList();
    }

    private static boolean matches(String suite, String term) {
        String name = openSslName(suite);
        List<String> parts = List.of(name.split("-", -1));
        return switch (term) {
            case "ALL", "DEFAULT", "HIGH" -> true;
            case "AES" -> suite.contains("_AES_");
            case "AESGCM" -> parts.contains("GCM");
            case "CBC" -> suite.contains("_CBC_");
            case "SHA1" -> name.endsWith("-SHA");
            case "TLSv1.2" -> !name.endsWith("-SHA");
            case "kRSA", "RSA" -> suite.startsWith("TLS_RSA_");
            case "aRSA" -> suite.contains("RSA_WITH_");
            case "aECDSA" -> parts.contains("ECDSA");
            case "aDSS" -> parts.contains("DSS");
            case "EECDH", "kEECDH", "kECDHE" -> parts.contains("ECDHE");
            case "ECDH" -> name.startsWith("ECDH");
            case "DH", "EDH", "kEDH", "kDHE" -> parts.contains("DHE");
            default -> term.equals(name) || term.equals(suite) || parts.contains(term);
        };
    }

    private static String openSslName(String suite) {
        return suite.replaceFirst("^TLS_(RSA_WITH_)?", "")
                .replace("_WITH_", "_")
                .replace("AES_", "AES")
                .replace("_CBC", "")
                .replace("POLY1305_SHA256", "POLY1305")
                .replace('_', '-');
    }
}
