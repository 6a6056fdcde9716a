package dev.splc.codegen.toolkit;

import dev.splc.codegen.diagnostic.ToolkitCode;
import dev.splc.codegen.toolkit.ToolkitInfo.Dependency;
import dev.splc.frontend.diagnostic.Diagnostic;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Chooses one version of each toolkit: the highest with which every dependency can be met, and then the first. */
final class VersionChoice {
    private final List<Candidate> candidates;
    private final String searchPath;
    private Map<String, Candidate> chosen = Map.of();
    private @Nullable Diagnostic firstFailure;

    private record Need(ToolkitInfo by, Dependency dependency) {}

    VersionChoice(List<Candidate> candidates, List<String> searchPath) {
        this.candidates = candidates;
        this.searchPath = String.join(", ", searchPath);
    }

    @Nullable
    Candidate chosen(String name) {
        return chosen.get(name);
    }

    /** Chooses what the application depends on, or says why that cannot be done. */
    Optional<Diagnostic> satisfy(ToolkitInfo application) {
        firstFailure = null;
        return solve(needsOf(application, List.of()), chosen) ? Optional.empty() : Optional.ofNullable(firstFailure);
    }

    /** Adds a toolkit that nothing depends on, or says why no version of it can be used. */
    Optional<Diagnostic> add(String name) {
        firstFailure = null;
        return chosen.containsKey(name) || tryEach(versionsOf(name), List.of(), chosen)
                ? Optional.empty()
                : Optional.ofNullable(firstFailure);
    }

    private boolean solve(List<Need> needs, Map<String, Candidate> soFar) {
        if (needs.isEmpty()) {
            chosen = soFar;
            return true;
        }
        Need need = needs.get(0);
        List<Need> rest = needs.subList(1, needs.size());
        Candidate taken = soFar.get(need.dependency.name());
        List<Candidate> fitting = (taken == null ? versionsOf(need.dependency.name()) : List.of(taken))
                .stream()
                        .filter(each ->
                                need.dependency.range().contains(each.info().version()))
                        .toList();
        if (fitting.isEmpty()) {
            firstFailure = firstFailure == null ? explain(need, taken) : firstFailure;
            return false;
        }
        return taken == null ? tryEach(fitting, rest, soFar) : solve(rest, soFar);
    }

    private boolean tryEach(List<Candidate> versions, List<Need> rest, Map<String, Candidate> soFar) {
        for (Candidate version : versions) {
            Map<String, Candidate> with = new HashMap<>(soFar);
            with.put(version.name(), version);
            if (solve(needsOf(version.info(), rest), with)) {
                return true;
            }
        }
        return false;
    }

    private static List<Need> needsOf(ToolkitInfo toolkit, List<Need> earlier) {
        return Stream.concat(earlier.stream(), toolkit.dependencies().stream().map(each -> new Need(toolkit, each)))
                .toList();
    }

    private List<Candidate> versionsOf(String name) {
        return candidates.stream()
                .filter(each -> each.name().equals(name))
                .sorted(Comparator.comparing((Candidate each) -> each.info().version())
                        .reversed())
                .toList();
    }

    private Diagnostic explain(Need need, @Nullable Candidate taken) {
        Dependency dependency = need.dependency;
        List<Candidate> versions = versionsOf(dependency.name());
        String reason;
        if (versions.isEmpty()) {
            reason = "it was not found";
        } else if (taken != null
                && versions.stream()
                        .anyMatch(
                                each -> dependency.range().contains(each.info().version()))) {
            reason = "another dependency needs " + taken;
        } else {
            reason = "there is only "
                    + versions.stream().map(Candidate::toString).collect(Collectors.joining(", "));
        }
        String others = candidates.stream().map(each -> each.info().toString()).collect(Collectors.joining(", "));
        return Diagnostic.of(
                        ToolkitCode.MISSING_TOOLKIT,
                        dependency.span(),
                        "`" + need.by.name() + "` needs the toolkit `" + dependency.name() + "` " + dependency.range()
                                + ", but " + reason)
                .withHint(
                        searchPath.isEmpty()
                                ? "the toolkit path is empty; give it with `-t` or SPLPATH"
                                : "looked in " + searchPath
                                        + (others.isEmpty()
                                                ? " (no toolkit there)"
                                                : " (found there: " + others + ")"));
    }
}
