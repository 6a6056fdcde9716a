package dev.splc.stdlib.format.io;

import dev.splc.runtime.pe.MeasuredFile;
import java.io.Closeable;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.ZonedDateTime;
import org.jspecify.annotations.Nullable;

/** What readers, writers, files and sockets need from the operator that they serve. */
public interface AdapterHost {
    /** False once the run is ending. */
    boolean isRunning();

    /** Waits on the clock; returns false if the run is ending. */
    boolean sleep(double seconds);

    /** The clock's monotonic time. */
    long nanoTime();

    ZonedDateTime now();

    /** The absolute path for a name, which may be relative to the data directory. */
    Path resolve(String name);

    OutputStream standardOutput();

    void warn(String message);

    /** Adds to one of the operator's metrics. */
    void count(String metric, long amount);

    void setGauge(String metric, long value);

    /** Says what is read from now on. The file is null if it has no known end. */
    void reading(Path path, @Nullable MeasuredFile file);

    /** Starts a wait for the outside world. An activity of the operator gives up its lock meanwhile. */
    void beginBlocking();

    void endBlocking();

    /** Has the action run, on any thread, when the run is asked to end. */
    void onShutdown(Closeable action);

    /** The names under which servers can be found. */
    NameService names();
}
