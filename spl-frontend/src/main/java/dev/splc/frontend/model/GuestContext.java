package dev.splc.frontend.model;

import dev.splc.frontend.diagnostic.Diagnostic;
import dev.splc.frontend.source.SourceFile;
import dev.splc.frontend.source.Span;
import dev.splc.frontend.type.Type;
import dev.splc.runtime.PublicApi;
import java.util.List;
import java.util.Optional;

/** What an operator can ask of the compiler while it checks a program in another language. */
@PublicApi
public interface GuestContext {
    /**
     * The files that a constant {@code rstring} parameter names, relative to the invoking source or else the application.
     * A folder stands for the files below it that have one of the extensions, in order of their paths. If one is missing
     * or unreadable, that is reported and this method does not return.
     */
    List<SourceFile> files(String parameter, String... extensions);

    /** The files with one of the extensions in the folder of a file that {@link #files} gave. */
    List<SourceFile> beside(SourceFile file, String... extensions);

    void report(Diagnostic diagnostic);

    /** Whether an error has been reported through this context. */
    boolean hasErrors();

    /** A call of the function that {@code f} or {@code a.b::f} means at the invocation. Empty after reporting an error. */
    Optional<GuestCall> function(String name, List<Type> argumentTypes, Span where);
}
