package dev.splc.eventscript.pipeline;

import dev.splc.frontend.model.GuestCall;
import java.lang.reflect.Method;

/** What an external function calls. */
public sealed interface Callee {
    /** A function that SPL could call: written in SPL, native, or built in. */
    record Spl(GuestCall call) implements Callee {}

    /** A static method of the JDK. */
    record Jdk(Method method) implements Callee {}
}
