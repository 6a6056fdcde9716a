package dev.splc.vail.ast;

import dev.splc.frontend.diagnostic.Code;

/** What the parser and the checker of VAIL report, besides the syntax errors that all languages share. */
public enum VailCode implements Code {
    RESERVED_WORD("E2201", "VAIL: a reserved word is used as a name"),
    BAD_LITERAL("E2202", "VAIL: a number is malformed or too large, or a string has a wrong escape"),
    IDENTITY_OPERATOR("E2203", "VAIL: `===` and `!==` do not exist"),
    MISPLACED_CLAUSE("E2204", "VAIL: a clause or modifier is missing, repeated or out of place"),
    BAD_ARGUMENTS("E2205", "VAIL: the arguments of a call or a statement do not fit it"),
    NOT_ASSIGNABLE("E2206", "VAIL: what is assigned is not a variable, a property or an element"),
    BAD_PACKAGE("E2210", "VAIL: a package statement is misplaced, or its name is not allowed"),
    BAD_IMPORT("E2211", "VAIL: an import is misplaced, finds nothing, or clashes with another name"),
    DUPLICATE("E2212", "VAIL: a rule, procedure, parameter or property is declared twice"),
    RESERVED_NAME("E2213", "VAIL: a name is reserved for the system"),
    UNKNOWN_VARIABLE("E2220", "VAIL: a variable is not declared"),
    HIDDEN_VARIABLE("E2221", "VAIL: a variable would hide an event, a parameter or a service's state"),
    UNKNOWN_PROCEDURE("E2222", "VAIL: a procedure does not exist"),
    UNKNOWN_RESOURCE("E2223", "VAIL: a type, source or service event is not declared"),
    LEFT_OUT("E2224", "VAIL: a built-in fronts a hosted product of the language's vendor"),
    PRIVATE_PROCEDURE("E2225", "VAIL: a private procedure is called from outside its service, or without EXECUTE"),
    BAD_SIGNATURE("E2230", "VAIL: a procedure's parameters or modifiers do not fit each other or its service"),
    BAD_OPTION("E2231", "VAIL: a WITH clause has an unknown, missing or wrong option"),
    NOT_CONSTANT("E2232", "VAIL: a value must be known at compile time"),
    BAD_TRIGGER("E2240", "VAIL: a WHEN clause has a wrong path, alias or interval"),
    VERSIONS_DIFFER("E2241", "VAIL: the versions of a rule have different triggers"),
    BAD_QUERY("E2250", "VAIL: a condition or an aggregate is malformed"),
    EARLY_RETURN("W2201", "VAIL: a RETURN that is not last does not end its procedure"),
    IDLE_TIMEOUT("W2202", "VAIL: a rule has a TIMEOUT section, but nothing that can time out"),
    UNDECLARED("W2203", "VAIL: a signature or an event's path names a type or source that is not declared");

    private final String id;
    private final String summary;

    VailCode(String id, String summary) {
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
