package dev.splc.codegen.diagnostic;

import dev.splc.frontend.diagnostic.Code;

/** The diagnostics of finding and loading toolkits, of users' Java, and of mixed-mode sources. */
public enum ToolkitCode implements Code {
    MISSING_TOOLKIT("E1001", "No toolkit on the path has the name and version that a dependency asks for."),
    INVALID_XML("E1002", "A toolkit's `info.xml` or another of its XML files is malformed."),
    UNREADABLE_TOOLKIT("E1003", "A toolkit's folder, jar or class file cannot be read."),
    JAVA_ERROR("E1004", "The Java compiler rejected a source under `impl/java/src`."),
    INVALID_DECLARATION("E1005", "A Java class declares an operator or a function wrongly."),
    SIGNATURE_MISMATCH("E1006", "A Java method does not fit its SPL prototype."),
    GENERATOR_FAILED("E1007", "A user's operator generator threw an exception or wrote Java that does not compile."),
    NEEDS_COMPILER("E1008", "A class that the running application needs refers to the compiler."),
    PERL_NOT_ALLOWED("E1009", "There is a `.splmm` source, and `--allow-perl` is not given."),
    PERL_FAILED("E1010", "The Perl of a `.splmm` source cannot be run, or fails."),
    EMPTY_PATH_ENTRY("W1001", "An entry of the toolkit path does not exist."),
    TOOLKIT_LEFT_OUT("W1002", "A toolkit on the path has errors, and the application does without it."),
    PERL_WARNING("W1003", "The Perl of a `.splmm` source wrote to standard error."),
    UNUSED_DEPENDENCY("W1004", "A dependency is not on the toolkit path, and no name was missed for lack of it.");

    private final String id;
    private final String summary;

    ToolkitCode(String id, String summary) {
        this.id = id;
        this.summary = summary;
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public String summary() {
        return summary;
    }
}
