package dev.splc.vail.remote;

import dev.splc.vail.engine.Caller;
import dev.splc.vail.engine.Guard;
import dev.splc.vail.source.Settings;
import dev.splc.vail.value.VailError;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What each profile allows. A caller may do what any of its profiles does. */
final class Profiles implements Guard {
    static final String DENIED = "io.vantiq.authorization.failed";
    static final String ADMINISTRATOR = "system.admin";
    static final String USER = "system.user";

    private static final List<String> USING =
            List.of("execute", "publish", "select", "insert", "update", "upsert", "delete");
    private static final List<String> ALL =
            Stream.concat(USING.stream(), Stream.of("create", "drop")).toList();

    /** For each profile, the operations by path. A path that ends in a star stands for all that begin so. */
    private final Map<String, Map<String, List<String>>> grants = new HashMap<>();

    Profiles() {
        grants.put(ADMINISTRATOR, Map.of("*", ALL));
        grants.put("system.developer", Map.of("*", ALL));
        grants.put(USER, Map.of("*", USING));
    }

    void define(String name, Settings paths) {
        if (isDefined(name)) {
            throw paths.invalid("is built in");
        }
        Map<String, List<String>> operations = new HashMap<>();
        for (String path : paths.rest().keySet()) {
            if (!path.matches("\\*|/[^*]*\\*?") || !ALL.containsAll(paths.texts(path))) {
                throw paths.invalid("needs paths like /types/Order or /topics/*, each with some of "
                        + String.join(", ", ALL) + "; " + path + " is not so");
            }
            operations.put(path, paths.texts(path));
        }
        grants.put(name, operations);
    }

    /** A built-in profile may be named without its prefix. */
    String fullName(String name) {
        return grants.containsKey("system." + name) ? "system." + name : name;
    }

    boolean isDefined(String name) {
        return grants.containsKey(fullName(name));
    }

    @Override
    public void check(Caller caller, String operation, String resourcePath) {
        for (String profile : caller.profiles()) {
            for (Map.Entry<String, List<String>> grant :
                    grants.getOrDefault(fullName(profile), Map.of()).entrySet()) {
                String path = grant.getKey();
                boolean covers = path.endsWith("*")
                        ? resourcePath.startsWith(path.substring(0, path.length() - 1))
                        : resourcePath.equals(path);
                if (covers && grant.getValue().contains(operation)) {
                    return;
                }
            }
        }
        List<String> shown = caller.profiles().stream()
                .map(name -> isDefined(name) ? name : name + " (not defined)")
                .toList();
        throw new VailError(
                DENIED,
                caller.username() + " may not " + operation + " " + resourcePath + " with the profiles " + shown);
    }
}
