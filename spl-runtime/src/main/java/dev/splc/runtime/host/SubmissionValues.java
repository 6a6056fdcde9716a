package dev.splc.runtime.host;

import dev.splc.runtime.pe.Application;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Matches the {@code name=value} words of a command line to the values that the application declares. */
final class SubmissionValues {
    private final Map<String, List<String>> byQualifiedName = new HashMap<>();
    final List<String> unknownNames = new ArrayList<>();

    SubmissionValues(List<Application.Parameter> parameters, List<String> assignments) throws UsageException {
        Map<String, String> givenAs = new HashMap<>();
        for (String assignment : assignments) {
            int equals = assignment.indexOf('=');
            String name = assignment.substring(0, equals);
            String value = assignment.substring(equals + 1);
            Application.Parameter parameter = find(parameters, name);
            if (parameter == null) {
                unknownNames.add(name);
                continue;
            }
            String earlier = givenAs.put(parameter.qualifiedName(), assignment);
            if (earlier != null) {
                throw new UsageException("the submission-time value " + parameter.qualifiedName() + " is given twice: "
                        + earlier + " and " + assignment);
            }
            byQualifiedName.put(parameter.qualifiedName(), parameter.isList() ? split(value) : List.of(value));
        }
        useDefaults(parameters);
    }

    List<String> get(String qualifiedName) {
        return Objects.requireNonNull(byQualifiedName.get(qualifiedName), qualifiedName);
    }

    private void useDefaults(List<Application.Parameter> parameters) throws UsageException {
        List<String> missing = new ArrayList<>();
        for (Application.Parameter parameter : parameters) {
            List<String> defaults = parameter.defaults();
            if (defaults != null) {
                byQualifiedName.putIfAbsent(parameter.qualifiedName(), defaults);
            } else if (!byQualifiedName.containsKey(parameter.qualifiedName())) {
                missing.add("-P " + parameter.qualifiedName() + "=VALUE");
            }
        }
        if (!missing.isEmpty()) {
            throw new UsageException("a required submission-time value is missing; add " + String.join(" ", missing)
                    + (unknownNames.isEmpty() ? "" : " (nothing is named " + String.join(" or ", unknownNames) + ")"));
        }
    }

    private static Application.@Nullable Parameter find(List<Application.Parameter> parameters, String name)
            throws UsageException {
        Application.Parameter found = null;
        List<String> candidates = new ArrayList<>();
        for (Application.Parameter parameter : parameters) {
            String qualified = parameter.qualifiedName();
            if (qualified.equals(name)) {
                return parameter;
            }
            if (parameter.name().equals(name) || qualified.endsWith("::" + name)) {
                found = parameter;
                candidates.add(qualified);
            }
        }
        if (candidates.size() > 1) {
            throw new UsageException(
                    name + " fits more than one submission-time value; write " + String.join(" or ", candidates));
        }
        return found;
    }

    private static List<String> split(String list) {
        return list.isEmpty() ? List.of() : List.of(list.split(",", -1));
    }
}
