package dev.splc.runtime.pe;

import dev.splc.runtime.SplException;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Where a run meets other jobs. It is no record, so that nothing prints the keeper's password by accident. */
public final class JobSettings {
    private final @Nullable Path instance;
    private final @Nullable String scope;
    private final @Nullable String keeperUrl;
    private final String id;
    private final Map<String, String> brokers;

    /** A null scope leaves the choice to the program; a null URL keeps state in the instance folder. */
    public JobSettings(Path instance, @Nullable String scope, @Nullable String keeperUrl) {
        this(instance, scope, keeperUrl, "", Map.of());
    }

    private JobSettings(
            @Nullable Path instance,
            @Nullable String scope,
            @Nullable String keeperUrl,
            String id,
            Map<String, String> brokers) {
        this.brokers = brokers;
        this.id = id;
        this.instance = instance;
        this.scope = scope;
        this.keeperUrl = keeperUrl;
    }

    /** The settings for one part of a job. Parts on several machines have no instance folder in common. */
    public JobSettings ofPart(String jobId, boolean sharesInstance, Map<String, String> brokerProperties) {
        return new JobSettings(sharesInstance ? instance : null, scope, keeperUrl, jobId, brokerProperties);
    }

    /** The properties of the broker through which streams are exported and imported; empty if jobs connect directly. */
    public Map<String, String> brokers() {
        return brokers;
    }

    /** What the parts of one job have in common, and no other job has; empty for a job that runs in one piece. */
    public String id() {
        return id;
    }

    @Nullable
    String scope() {
        return scope;
    }

    public @Nullable String keeperUrl() {
        return keeperUrl;
    }

    /** A folder of the instance that only this user can enter. It is made, like the instance, if it is missing. */
    public Path privateFolder(String name) {
        if (instance == null) {
            throw new SplException("the machines of a cluster have no instance folder in common; "
                    + (name.equals("state") ? "give --state-keeper, or " : "give ")
                    + "--instance if all tasks run on one machine");
        }
        Path folder = instance.resolve(name);
        try {
            if (!folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                return Files.createDirectories(folder);
            }
            Set<PosixFilePermission> ownerOnly = PosixFilePermissions.fromString("rwx------");
            Files.createDirectories(folder, PosixFilePermissions.asFileAttribute(ownerOnly));
            if (!ownerOnly.containsAll(Files.getPosixFilePermissions(folder))) {
                throw new SplException("other users have access to " + folder + "; give it mode 0700");
            }
            return folder;
        } catch (FileAlreadyExistsException e) {
            throw new SplException("cannot use the instance folder " + instance + ": " + e.getFile() + " is a file", e);
        } catch (IOException e) {
            throw new SplException(
                    "cannot use the instance folder " + instance + " (" + e + "); choose another with --instance", e);
        }
    }
}
