package dev.splc.stdlib.xml.scan;

import org.jspecify.annotations.Nullable;

/**
 * Generated code that runs at an event of the elements at some path.
 *
 * @param attribute the name of the XML attribute, or {@code *}, for the events that have one
 * @param port the output port whose tuple it works on
 * @param number which of the operator's actions it is
 */
public record Action(Event event, @Nullable String attribute, int port, int number) {
    /** In the order in which they happen to one element. */
    public enum Event {
        TUPLE_START,
        START,
        ATTRIBUTE,
        MISSING_ATTRIBUTE,
        TEXT,
        END,
        TUPLE_END
    }
}
