package dev.splc.codegen.diagnostic;

import dev.splc.frontend.diagnostic.Code;

/** The diagnostics of finding the programs that are written in other languages than SPL. */
public enum GuestCode implements Code {
    NO_SUCH_FILE("E1601", "The file or folder that an operator's parameter names is missing, or holds no program."),
    NOT_STANDALONE(
            "E1602", "The files are no application: their language needs an SPL operator, or they mix languages.");

    private final String id;
    private final String summary;

    GuestCode(String id, String summary) {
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
