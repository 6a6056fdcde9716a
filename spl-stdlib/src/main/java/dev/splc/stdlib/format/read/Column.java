package dev.splc.stdlib.format.read;

/** An attribute that is read from the data, with its type in words for messages. */
public record Column(String name, String type, Shape shape) {
    /** What a reader must know about a type to find the end of its text and to prepare it. */
    public enum Shape {
        STRING,
        /** A string that may have the suffix {@code x}. */
        XML,
        /** A number that may have a fraction. */
        REAL,
        /** Text in brackets, which may hold separators. */
        NESTED,
        BLOB,
        OTHER
    }

    boolean isText() {
        return shape == Shape.STRING || shape == Shape.XML;
    }
}
