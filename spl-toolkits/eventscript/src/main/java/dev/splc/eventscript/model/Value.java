package dev.splc.eventscript.model;

import dev.splc.eventscript.model.DataType.Basic;
import dev.splc.frontend.source.Span;
import java.lang.reflect.Method;
import java.util.List;

/** A typed expression. */
public sealed interface Value {
    DataType type();

    /** A Boolean, Long, Double or String. */
    record Literal(Basic type, Object value) implements Value {}

    /** A variable of the instance. */
    record Variable(DataType type, String name) implements Value {}

    /** The variable of a repeated action. */
    record Local(DataType type, String name) implements Value {}

    /** The value of the input event that is being handled. */
    record Payload(DataType type) implements Value {}

    record KeyPart(DataType type, int index) implements Value {}

    record Field(DataType type, Value structure, int index) implements Value {}

    record Element(DataType type, Value array, Value index, Span span) implements Value {}

    record Length(Value array) implements Value {
        @Override
        public DataType type() {
            return Basic.LONG;
        }
    }

    /** An operator that is spelled and works as in Java. */
    record Unary(DataType type, String operator, Value operand) implements Value {}

    /** An operator on two values of one type: Java's, or a comparison by content. */
    record Binary(DataType type, String operator, Value left, Value right) implements Value {}

    record Conditional(DataType type, Value condition, Value whenTrue, Value whenFalse) implements Value {}

    /** A conversion that {@link DataType#accepts} allows. */
    record Converted(DataType type, Value operand) implements Value {}

    /** An array of default values, with a length for each of its outer dimensions. */
    record NewArray(DataType.Array type, List<Value> lengths, Span span) implements Value {}

    record ArrayOf(DataType.Array type, List<Value> elements) implements Value {}

    record StructureOf(DataType.Structure type, List<Value> fields) implements Value {}

    /** A call of a static method of the run-time's {@code BuiltIns} or {@code Operations}. */
    record BuiltInCall(DataType type, Method method, List<Value> arguments, Span span) implements Value {}

    record ExternalCall(ExternalFunction function, List<Value> arguments, Span span) implements Value {
        @Override
        public DataType type() {
            return function.result();
        }
    }

    /** What this value is a field or an element of, at any depth; else itself. */
    default Value root() {
        if (this instanceof Field field) {
            return field.structure().root();
        }
        return this instanceof Element element ? element.array().root() : this;
    }
}
