package dev.splc.frontend.model;

import dev.splc.frontend.type.Primitive;
import dev.splc.frontend.type.TupleType;
import dev.splc.runtime.PublicApi;
import java.util.List;

/**
 * A parameter of an operator.
 *
 * @param name a trailing {@code #} stands for the number of an input port, whose attributes are then the ones in scope
 * @param port the only input port whose attributes are in scope, or {@link #ALL_PORTS} or {@link #LAST_PORT}
 * @param many whether it takes several comma-separated values
 */
@PublicApi
public record ParameterModel(
        String name,
        String doc,
        Kind kind,
        TypeRule type,
        List<String> words,
        int port,
        boolean isRequired,
        boolean many) {

    public static final int ALL_PORTS = -1;
    public static final int LAST_PORT = -2;

    /** What may be given. */
    public enum Kind {
        /** An expression that is known at compile time. */
        CONSTANT,
        /** An expression that reads no input attribute. */
        STARTUP,
        /** Any expression. */
        PER_TUPLE,
        /** The name of an input attribute. */
        ATTRIBUTE,
        /** One of a list of bare words. */
        WORD,
        /**
         * Comparisons of free names with constants, joined by {@code &&} and {@code ||}, or a start-up rstring that holds
         * such a predicate. Either way the generator gets an rstring.
         */
        PREDICATE,
        /** A start-up tuple, which may also be written as {@code name = value, ...} without braces. */
        BINDINGS
    }

    public static ParameterModel constant(String name, TypeRule type, String doc) {
        return new ParameterModel(name, doc, Kind.CONSTANT, type, List.of(), ALL_PORTS, false, false);
    }

    public static ParameterModel startup(String name, TypeRule type, String doc) {
        return new ParameterModel(name, doc, Kind.STARTUP, type, List.of(), ALL_PORTS, false, false);
    }

    public static ParameterModel perTuple(String name, TypeRule type, String doc) {
        return new ParameterModel(name, doc, Kind.PER_TUPLE, type, List.of(), ALL_PORTS, false, false);
    }

    public static ParameterModel attribute(String name, TypeRule type, String doc) {
        return new ParameterModel(name, doc, Kind.ATTRIBUTE, type, List.of(), ALL_PORTS, false, false);
    }

    public static ParameterModel word(String name, List<String> words, String doc) {
        return new ParameterModel(name, doc, Kind.WORD, TypeRule.ANY, words, ALL_PORTS, false, false);
    }

    public static ParameterModel predicate(String name, String doc) {
        return new ParameterModel(
                name, doc, Kind.PREDICATE, TypeRule.of(Primitive.RSTRING), List.of(), ALL_PORTS, false, false);
    }

    public static ParameterModel bindings(String name, String doc) {
        TypeRule tuples = new TypeRule.Matching("a tuple", TupleType.class::isInstance);
        return new ParameterModel(name, doc, Kind.BINDINGS, tuples, List.of(), ALL_PORTS, false, false);
    }

    public ParameterModel required() {
        return new ParameterModel(name, doc, kind, type, words, port, true, many);
    }

    public ParameterModel oneOrMore() {
        return new ParameterModel(name, doc, kind, type, words, port, isRequired, true);
    }

    public ParameterModel overPort(int inputPort) {
        return new ParameterModel(name, doc, kind, type, words, inputPort, isRequired, many);
    }

    /** Whether an invocation names this parameter when it writes {@code given}. */
    public boolean matches(String given) {
        return name.endsWith("#") ? given.matches(name.replace("#", "(0|[1-9][0-9]{0,5})")) : name.equals(given);
    }
}
