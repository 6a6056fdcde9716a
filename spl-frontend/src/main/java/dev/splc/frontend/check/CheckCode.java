package dev.splc.frontend.check;

import dev.splc.frontend.diagnostic.Code;

/** The diagnostics of the checker. An id never changes its meaning. */
public enum CheckCode implements Code {
    UNKNOWN_NAME("E0201", "A name is not declared."),
    DUPLICATE_NAME("E0202", "A name is declared twice in one scope."),
    AMBIGUOUS_NAME("E0203", "A name could mean several things."),
    WRONG_KIND_OF_NAME("E0204", "A name stands for another kind of thing than its place needs."),
    NOT_AVAILABLE_HERE("E0205", "A name or function cannot be used in this place."),
    CIRCULAR_DEFINITION("E0206", "A type, variable or composite is defined in terms of itself."),
    UNKNOWN_NAMESPACE("E0207", "A namespace does not exist."),

    TYPE_MISMATCH("E0301", "A value has another type than its place needs."),
    INVALID_TYPE("E0302", "A type cannot be formed."),
    INVALID_OPERANDS("E0303", "An operator does not apply to these types."),
    INVALID_CAST("E0304", "There is no conversion between two types."),
    LITERAL_OUT_OF_RANGE("E0305", "A literal is not a value of its type."),
    UNKNOWN_LITERAL_TYPE("E0306", "Nothing says which type an empty literal or `null` has."),
    UNKNOWN_ATTRIBUTE("E0307", "A tuple has no such attribute."),
    NO_MATCHING_FUNCTION("E0308", "No function of that name takes these arguments."),
    AMBIGUOUS_CALL("E0309", "Several functions fit a call equally well."),
    NOT_CONSTANT("E0310", "A value must be known at compile time."),
    DIVISION_BY_ZERO("E0311", "An integer is divided by the constant zero."),

    IMMUTABLE("E0401", "Something immutable is changed."),
    NOT_ASSIGNABLE("E0402", "The target of a change is not a variable or a part of one."),
    SIDE_EFFECT_CLASH("E0403", "The result of an expression depends on the order of its side effects."),
    STATEFUL_CALL("E0404", "A function that is not `stateful` calls one that is."),
    MISSING_RETURN("E0405", "A function can end without returning its value."),
    MISPLACED_STATEMENT("E0406", "A statement is not allowed in this place."),
    MISSING_INITIALIZER("E0407", "An immutable variable has no value."),

    PORT_COUNT("E0501", "An operator is invoked with the wrong number of ports."),
    STREAM_TYPE("E0502", "A stream has another type than its port needs."),
    UNKNOWN_PARAMETER("E0503", "An operator has no such parameter."),
    MISSING_PARAMETER("E0504", "A required parameter is missing."),
    INVALID_PARAMETER("E0505", "A parameter has the wrong number or kind of values."),
    CLAUSE_NOT_ALLOWED("E0506", "An operator does not take this clause."),
    INVALID_WINDOW("E0507", "A window is missing, malformed, or of a kind that the operator does not take."),
    UNASSIGNED_ATTRIBUTE("E0508", "An output attribute gets no value."),
    PUNCTUATION("E0509", "A `punct()` window is fed by a stream that promises no window markers."),
    OPERATOR_RULE("E0510", "An invocation breaks a rule of its operator."),
    UNDEFINED_OUTPUT("E0511", "A composite's graph does not produce one of its output ports."),
    INVALID_CONFIG("E0512", "A config option has a value that it does not take."),
    INVALID_ANNOTATION("E0513", "An annotation is unknown, misplaced or malformed."),
    NO_EVENT_TIME("E0514", "A `timeInterval` window is fed by a stream without event time, or with conflicting ones."),

    PLACEMENT("E0520", "Placement constraints contradict each other."),
    CONSISTENT_REGION("E0530", "An operator cannot take its place in a consistent region."),

    MAIN_COMPOSITE("E0601", "The main composite is missing, ambiguous, or cannot be a main composite."),
    MISSING_COMPILE_TIME_VALUE("E0602", "A compile-time value is not given."),
    SUBMISSION_VALUE_CLASH("E0603", "One submission-time value is asked for in two different ways."),
    LIMIT("E0604", "The expanded program passes a limit."),
    NOT_SUPPORTED("E0605", "The construct is legal SPL that splc does not support yet."),

    NOT_PUBLIC("W0201", "Something that is not `public` is used from another namespace."),
    IN_ON_INTEGER_LIST("W0301", "`in` on a list of integers means something else in the 2009 dialect."),
    TEMPORARY_ARGUMENT("W0401", "A computed value is given to a `mutable` parameter."),
    READ_BEFORE_ASSIGNMENT("W0402", "A variable may be read before it is assigned."),
    NEEDLESS_STATEFUL("W0403", "A function is `stateful` without need."),
    OUTPUT_SIDE_EFFECTS("W0404", "The assignments of an output clause depend on their order."),
    UNREACHABLE("W0405", "A statement can never run."),
    UNKNOWN_CONFIG("W0501", "A config option is unknown and has no effect."),
    WINDOW_ORDER("W0502", "The parts of a window are out of order."),
    IDLE_ANNOTATION("W0520", "An annotation, or an element of one, has no effect."),
    NEVER_TRIGGERS("W0530", "An operator is to drive checkpoints, but never asks for one."),
    OPERATOR_WARNING("W0503", "An operator warns about its invocation.");

    private final String id;
    private final String summary;

    CheckCode(String id, String summary) {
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
