package dev.splc.vail.resource.declare;

import dev.splc.frontend.diagnostic.Code;

/** The diagnostics of declarations in JSON. */
public enum DeclarationCode implements Code {
    MALFORMED("E2380", "A file of VAIL declarations is not valid JSON"),
    INVALID("E2381", "A declaration of a type, topic, source, service or node is invalid"),
    DUPLICATE("E2382", "A VAIL resource is declared twice"),
    UNKNOWN_TYPE("E2383", "A declaration names a type that is not declared"),
    UNKNOWN_SETTING("W2384", "A declaration has a setting that has no effect"),
    NOT_A_DECLARATION("W2385", "A JSON file beside VAIL sources seems meant to declare something, but does not");

    private final String id;
    private final String summary;

    DeclarationCode(String id, String summary) {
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
