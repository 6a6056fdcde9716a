package dev.splc.codegen.pe;

import com.palantir.javapoet.ClassName;
import dev.splc.frontend.graph.Program;
import dev.splc.frontend.source.Span;
import java.util.List;

/**
 * The decisions about a whole application that each operator's class depends on.
 *
 * @param drafts by operator index, as are the {@code classes}
 * @param root the prefix that source files' names lose in run-time messages
 */
record Layout(
        Program program,
        Topology topology,
        LockPlan locks,
        LoopBreakers loopBreakers,
        List<OperatorDraft> drafts,
        List<ClassName> classes,
        String root) {

    /** Whether the sender calls the receiver's own methods. */
    boolean isDirect(Edge edge) {
        return !topology.isQueued(edge) && !locks.leadsBack(edge);
    }

    String location(Span span) {
        String file = span.file().name();
        return (file.startsWith(root) ? file.substring(root.length()) : file) + ":" + span.line();
    }
}
