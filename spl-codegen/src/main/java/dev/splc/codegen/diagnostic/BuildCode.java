package dev.splc.codegen.diagnostic;

import dev.splc.frontend.diagnostic.Code;

/** The diagnostics of reading sources and of producing an application. */
public enum BuildCode implements Code {
    NO_SOURCES("E0901", "The path does not exist, or holds no SPL source."),
    UNREADABLE_SOURCE("E0902", "A source file or folder cannot be read."),
    JAR_NOT_WRITTEN("E0903", "The jar cannot be written."),
    NO_JAVA_COMPILER("E0904", "splc runs on a JRE, but needs a JDK."),
    JVM_LIMIT("E0905", "A part of the program is too large for a Java class."),
    JAVA_REJECTED("E0906", "The Java compiler rejected generated code, which is a bug of splc.");

    private final String id;
    private final String summary;

    BuildCode(String id, String summary) {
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
