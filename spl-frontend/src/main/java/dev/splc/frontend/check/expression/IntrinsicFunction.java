package dev.splc.frontend.check.expression;

import java.util.List;

/** A function of {@code spl.utility} that the checker expands itself, as the manual shows it. */
public record IntrinsicFunction(String doc, List<String> prototypes) {
    public static final String NAMESPACE = "spl.utility";

    public static final List<IntrinsicFunction> ALL = List.of(
            of("In `placement`, a label that the operators of one parallel channel share.", "rstring byChannel()"),
            of("In `placement`, a label that the replicas of one operator share.", "rstring byReplica()"),
            of("The punctuation that `onPunct` logic is handling.", "Sys.Punctuation currentPunct()"),
            of(
                    "The application's folder when it is run from source, and otherwise the folder of its jar.",
                    "rstring getApplicationDir()"),
            of("A compile-time value, split at commas.", "list<rstring> getCompileTimeListValue(rstring name)"),
            of(
                    "The value given to the compiler as `name=value`.",
                    "rstring getCompileTimeValue(rstring name)",
                    "rstring getCompileTimeValue(rstring name, rstring fallback)"),
            of("The qualified name of the main composite.", "rstring getMainCompositeName()"),
            of(
                    "A submission-time value, split at commas.",
                    "list<rstring> getSubmissionTimeListValue(rstring name)",
                    "list<rstring> getSubmissionTimeListValue(rstring name, list<rstring> fallback)"),
            of(
                    "The value given to the run as `name=value`.",
                    "rstring getSubmissionTimeValue(rstring name)",
                    "rstring getSubmissionTimeValue(rstring name, rstring fallback)"),
            of("The outside-in name of this instance of the composite.", "rstring getThisCompositeInstanceName()"),
            of("The folder of this source file, below `getThisToolkitDir()`.", "rstring getThisFileDir()"),
            of("The name of this source file.", "rstring getThisFileName()"),
            of("The path of this source file, below `getThisToolkitDir()`.", "rstring getThisFilePath()"),
            of("The line of the call.", "int32 getThisLine()"),
            of(
                    "In a toolkit, the run's copy of its files; in the application, `getApplicationDir()`.",
                    "rstring getThisToolkitDir()"),
            of(
                    "What `getThisToolkitDir()` gives in the toolkit of that name, which must be a constant.",
                    "rstring getToolkitDirectory(rstring name)"),
            of("The index of one of this operator's input ports.", "int32 inputPort(PORT)"),
            of("The index of one of this operator's output ports.", "int32 outputPort(PORT)"),
            of(
                    "Sends a tuple or a punctuation from a Custom operator to a port, given by name or by index.",
                    "<tuple T> void submit(T value, PORT)",
                    "void submit(Sys.Punctuation value, PORT)"));

    private static IntrinsicFunction of(String doc, String... prototypes) {
        return new IntrinsicFunction(doc, List.of(prototypes));
    }

    public String name() {
        return Prototypes.nameOf(prototypes.get(0));
    }
}
