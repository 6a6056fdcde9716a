package dev.splc.codegen.toolkit;

import dev.splc.codegen.diagnostic.ToolkitCode;
import dev.splc.codegen.toolkit.ToolkitInfo.Dependency;
import dev.splc.frontend.diagnostic.Diagnostic;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Chooses one version of each toolkit: the highest with which every dependency can be met, and then the first. Failing
 * that, it does without the toolkits that are not on the path at all, since projects often list some they never use.
 */
final class VersionChoice {
    private final List<Candidate> candidates;
    private final String searchPath;
    private Map<String, Candidate> chosen = Map.of();
    private @Nullable Diagnostic firstFailure;
    private boolean toleratesAbsence;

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
        return attempt(() -> solve(needsOf(application, List.of()), chosen));
    }

    /** Adds a toolkit that nothing depends on, or says why no version of it can be used. */
    Optional<Diagnostic> add(String name) {
        return attempt(() -> chosen.containsKey(name) || tryEach(versionsOf(name), List.of(), chosen));
    }

    /** A diagnostic with that code for each of the toolkit's dependencies that is not on the path in any version. */
    List<Diagnostic> absentFor(ToolkitInfo toolkit, ToolkitCode code) {
        return needsOf(toolkit, List.of()).stream()
                .filter(this::isAbsent)
                .map(need -> explain(need, null, code))
                .toList();
    }

    private boolean isAbsent(Need need) {
        return versionsOf(need.dependency.name()).isEmpty();
    }

    private Optional<Diagnostic> attempt(BooleanSupplier search) {
        toleratesAbsence = false;
        if (search.getAsBoolean()) {
            return Optional.empty();
        }
        toleratesAbsence = true;
        firstFailure = null;
        return search.getAsBoolean() ? Optional.empty() : Optional.ofNullable(firstFailure);
    }

    private boolean solve(List<Need> needs, Map<String, Candidate> soFar) {
        if (needs.isEmpty()) {
            chosen = soFar;
            return true;
        }
        Need need = needs.get(0);
        List<Need> rest = needs.subList(1, needs.size());
        if (toleratesAbsence && isAbsent(need)) {
            return solve(rest, soFar);
        }
        Candidate taken = soFar.get(need.dependency.name());
        List<Candidate> fitting = (taken == null ? versionsOf(need.dependency.name()) : List.of(taken))
                .stream()
                        .filter(each ->
                                need.dependency.range().contains(each.info().version()))
                        .toList();
        if (fitting.isEmpty()) {
            firstFailure = firstFailure == null ? explain(need, taken, ToolkitCode.MISSING_TOOLKIT) : firstFailure;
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

    private Diagnostic explain(Need need, @Nullable Candidate taken, ToolkitCode code) {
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
                        code,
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
