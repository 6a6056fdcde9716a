package dev.splc.runtime.host;

import dev.splc.runtime.pe.Channel;
import dev.splc.runtime.pe.Inlet;
import dev.splc.runtime.pe.JobSettings;
import dev.splc.runtime.pe.ProcessingElement;
import dev.splc.runtime.pe.Route;
import dev.splc.runtime.queue.PortQueue;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/**
 * Makes a run of the {@link EmbeddedHost} one part of a job that a cluster spreads over several JVMs. The part takes
 * over checkpoints, and the reporting of failures.
 */
public interface JobPart {
    /** Whether that instance of an element runs here. */
    boolean holds(int element, Channel channel);

    /** Where the job meets other jobs, given what the command line says. */
    JobSettings job(JobSettings given);

    /** Null leaves the generator to the host. */
    @Nullable
    Random random();

    /** A way for one sending thread to a port in a channel that runs elsewhere. */
    Inlet laneTo(Route route, int channel);

    /** Takes the joined elements, and the queues before their input ports, in the same order. */
    void beforeOpening(List<ProcessingElement> elements, List<PortQueue> queues);

    /** Follows the opening of the elements, and precedes their activities. */
    void begin();

    /** Whether the run waits for another part, so that it is not to be given up on during shutdown. */
    boolean waitsForOthers();

    /** Follows the end of the activities, and may put off the closing of the elements. */
    void beforeClosing(boolean hasFailed);

    /** Takes the messages for what went wrong. */
    void afterClosing(List<String> failures);
}
