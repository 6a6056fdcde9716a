package dev.splc.runtime.recovery;

import dev.splc.runtime.pe.Host;
import dev.splc.runtime.pe.OperatorContext;
import dev.splc.runtime.pe.ProcessingElement;

/** What recovery needs from the run that it serves, beyond what operators need. */
public interface Surroundings {
    Host host();

    /** Makes and connects a fresh instance of the element at that position, to take the old one's place. */
    ProcessingElement replaceElement(int position);

    /** Writes a line to standard error. */
    void report(String line);

    /** Shows a failure that does not end the run. */
    void reportFailure(OperatorContext operator, Throwable cause);

    void failRun(Throwable cause);
}
