package dev.splc.frontend.check;

import dev.splc.frontend.diagnostic.Code;
import dev.splc.frontend.diagnostic.Diagnostic;
import dev.splc.frontend.source.Span;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Collects diagnostics, adding to each the chain of composite invocations that it is made for. */
public final class Reporter {
    private static final int LONGEST_CHAIN_SHOWN = 8;

    /** A composite that is expanded twice would otherwise report each fault twice. */
    private record Cause(Code code, @Nullable Span span, String message) {}

    private final Map<Cause, Diagnostic> reported;
    private final List<Diagnostic.Note> chain;

    public Reporter() {
        this(new LinkedHashMap<>(), List.of());
    }

    private Reporter(Map<Cause, Diagnostic> reported, List<Diagnostic.Note> chain) {
        this.reported = reported;
        this.chain = chain;
    }

    /** A reporter for the body of a composite that is invoked at the given place. */
    public Reporter inside(String composite, Span invocation) {
        Diagnostic.Note link = new Diagnostic.Note("in `" + composite + "`, invoked here", invocation);
        return new Reporter(
                reported,
                Stream.concat(Stream.of(link), chain.stream())
                        .limit(LONGEST_CHAIN_SHOWN)
                        .toList());
    }

    public void report(Diagnostic diagnostic) {
        Diagnostic whole = diagnostic;
        for (Diagnostic.Note link : chain) {
            whole = whole.withNote(link.span(), link.message());
        }
        reported.putIfAbsent(new Cause(whole.code(), whole.span(), whole.message()), whole);
    }

    public void report(CheckCode code, Span span, String message) {
        report(Diagnostic.of(code, span, message));
    }

    public void report(CheckCode code, Span span, String message, @Nullable String hint) {
        report(Diagnostic.of(code, span, message).withHint(hint));
    }

    /** Reports an error and returns the exception for the caller to throw. */
    public Rejected reject(Diagnostic diagnostic) {
        report(diagnostic);
        return new Rejected();
    }

    public Rejected reject(CheckCode code, Span span, String message) {
        return reject(Diagnostic.of(code, span, message));
    }

    public Rejected reject(CheckCode code, Span span, String message, @Nullable String hint) {
        return reject(Diagnostic.of(code, span, message).withHint(hint));
    }

    public boolean hasErrors() {
        return reported.values().stream().anyMatch(Diagnostic::isError);
    }

    /** Everything reported, by file and position. */
    public List<Diagnostic> diagnostics() {
        Comparator<Span> byPlace = Comparator.comparing(
                        (Span span) -> span.file().name())
                .thenComparingInt(Span::line)
                .thenComparingInt(Span::start);
        return reported.values().stream()
                .sorted(Comparator.comparing(Diagnostic::span, Comparator.nullsLast(byPlace)))
                .toList();
    }
}
