package dev.splc.vail.engine;

import java.util.List;
import java.util.Map;
import java.util.Set;

/** On whose behalf code runs. */
public record Caller(
        String username,
        List<String> profiles,
        Set<String> groups,
        boolean isAdministrator,
        Map<String, String> httpHeaders) {
    /** The application itself, as which its rules run. */
    public static final Caller SYSTEM = new Caller("system", List.of("system.admin"), Set.of(), true, Map.of());

    Caller withProfiles(List<String> others) {
        return new Caller(username, others, groups, isAdministrator, httpHeaders);
    }
}
