package dev.splc.vail.builtin;

import dev.splc.vail.engine.Execution;
import dev.splc.vail.remote.OwnAddress;
import dev.splc.vail.value.VailError;
import dev.splc.vail.value.Values;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The service Context. An application is one namespace, whose users are the holders of its tokens. */
public final class ContextProcedures {
    static final String VERSION = "0.1.0-SNAPSHOT";

    private static final String NAMESPACE = "default";

    private ContextProcedures() {}

    @BuiltIn(
            value = "Context.username()",
            doc =
                    "Whose request this is: a token's `username`, `publicExecutor` without a token, and `system` in rules.")
    public static String username(Execution execution) {
        return execution.caller().username();
    }

    @BuiltIn(value = "Context.preferredUsername()", doc = "The same as `Context.username`.")
    public static String preferredUsername(Execution execution) {
        return username(execution);
    }

    @BuiltIn(value = "Context.email()", doc = "The username if it is an email address, and otherwise null.")
    public static @Nullable String email(Execution execution) {
        return username(execution).matches("[^@\\s]+@[^@\\s]+") ? username(execution) : null;
    }

    @BuiltIn(value = "Context.isEmailVerified()", doc = "Null, since only OAuth would tell.")
    public static @Nullable Object isEmailVerified() {
        return null;
    }

    @BuiltIn(
            value = "Context.profiles()",
            doc = "The profiles in force, each with the prefix `system.` or that of the namespace.")
    public static List<@Nullable Object> profiles(Execution execution) {
        List<@Nullable Object> names = new ArrayList<>();
        execution.caller().profiles().forEach(name -> names.add(name.contains(".") ? name : NAMESPACE + "." + name));
        return names;
    }

    @BuiltIn(value = "Context.namespace()", doc = "`default`, the name of an application's one namespace.")
    public static String namespace() {
        return NAMESPACE;
    }

    @BuiltIn(
            value = "Context.authProvider()",
            doc = "`Vantiq`, the language's name for the built-in authentication, which is the only one here.")
    public static String authProvider() {
        return "Vantiq";
    }

    @BuiltIn(value = "Context.isInternalAuth()", doc = "True, for the same reason.")
    public static boolean isInternalAuth() {
        return true;
    }

    @BuiltIn(value = "Context.serverUri()", doc = "The address of `--listen`, or null.")
    public static @Nullable String serverUri(Execution execution) {
        return OwnAddress.of(execution.engine());
    }

    @BuiltIn(
            value = "Context.buildInfo()",
            doc = "The `version` of splc. Its `date` and `commit` are null, since equal sources give equal jars.")
    public static Object buildInfo() {
        return Values.object("version", VERSION, "date", null, "commit", null);
    }

    @BuiltIn(
            value = "Context.licenseInfo()",
            doc = "For an administrator, an object with no claims: splc needs no licence key.")
    public static Object licenseInfo(Execution execution) {
        if (!execution.caller().isAdministrator()) {
            throw new VailError("io.vantiq.authorization.failed", "Context.licenseInfo is only for administrators");
        }
        return Values.object();
    }

    @BuiltIn(
            value = "Context.isPartitionKeyOwner(partitionKey)",
            doc = "Whether the running partition is that of the key. Outside a service it is an error.")
    public static boolean isPartitionKeyOwner(Execution execution, @Nullable Object key) {
        if (execution.service() == null) {
            throw new VailError(VailError.EXECUTION, "Context.isPartitionKeyOwner is only for the code of a service");
        }
        return execution.ownsPartition(key);
    }

    @BuiltIn(value = "Utils.getNamespaceAndProfiles()", doc = "`{namespace, profiles}`, as Context gives them.")
    public static Object getNamespaceAndProfiles(Execution execution) {
        return Values.object("namespace", NAMESPACE, "profiles", profiles(execution));
    }

    @BuiltIn(
            value = "Utils.getHttpHeaders()",
            doc =
                    "The headers of the HTTP request, by names in lower case, without `authorization`. Empty if there is no request.")
    public static Object getHttpHeaders(Execution execution) {
        return new LinkedHashMap<>(execution.caller().httpHeaders());
    }
}
