package dev.splc.runtime.host;

import dev.splc.runtime.SplException;
import dev.splc.runtime.pe.Application;
import dev.splc.runtime.pe.Host;
import dev.splc.runtime.pe.OperatorContext;
import dev.splc.runtime.pe.ProcessingElement;
import dev.splc.runtime.recovery.Coordinator;
import dev.splc.runtime.recovery.Storage;
import dev.splc.runtime.recovery.Surroundings;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Joins a run to its recovery. A run without checkpoints never loads it. */
final class RecoveryLink implements Surroundings {
    private final EmbeddedHost host;
    private final Application application;
    private final Deployment deployment;
    private final Console console;
    private final boolean verbose;

    RecoveryLink(EmbeddedHost host, Application application, Deployment deployment, Console console, boolean verbose) {
        this.host = host;
        this.application = application;
        this.deployment = deployment;
        this.console = console;
        this.verbose = verbose;
    }

    /** Locks and reads the folder of {@code --checkpoint-dir}. */
    static Storage openStorage(String folder, Path workingDirectory, Application application, SubmissionValues values)
            throws UsageException {
        if (folder.isEmpty()) {
            throw new UsageException("--checkpoint-dir needs the name of a folder");
        }
        try {
            return new Storage(workingDirectory.resolve(folder).toAbsolutePath(), application, values::get);
        } catch (InvalidPathException e) {
            throw new UsageException("\"" + folder + "\" cannot be the checkpoint folder: " + e.getReason());
        } catch (SplException e) {
            throw new UsageException(String.valueOf(e.getMessage()));
        }
    }

    Coordinator coordinator(@Nullable Storage storage, long seed) {
        return new Coordinator(application, this, storage, seed);
    }

    @Override
    public Host host() {
        return host;
    }

    @Override
    public ProcessingElement replaceElement(int position) {
        return deployment.replace(position, host);
    }

    @Override
    public void report(String line) {
        console.report(line);
    }

    @Override
    public void reportFailure(OperatorContext operator, Throwable cause) {
        console.report(new FailureText(application).of(operator, cause, verbose));
    }

    @Override
    public void failRun(Throwable cause) {
        host.failRun(cause);
    }
}
