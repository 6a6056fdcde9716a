package dev.splc.stdlib.function.utility;

import dev.splc.runtime.SplFunction;
import dev.splc.runtime.SplNamespace;
import dev.splc.runtime.pe.OperatorContext;
import dev.splc.runtime.text.TextWriter;
import dev.splc.runtime.value.RString;
import dev.splc.runtime.value.ValueType;
import org.jspecify.annotations.Nullable;

/** Writes to standard output. */
@SplNamespace("spl.utility")
public final class PrintFunctions {
    private PrintFunctions() {}

    @SplFunction(
            value = "<any T> void print(T t)",
            doc = "Prints a value in its canonical text, so a string is quoted.")
    public static <T extends @Nullable Object> void print(OperatorContext context, ValueType<T> type, T value) {
        TextWriter text = new TextWriter();
        type.write(text, value);
        context.standardOutput().write(text.array(), 0, text.size());
    }

    @SplFunction(value = "<any T> void println(T t)", doc = "As print, then a line break.")
    public static <T extends @Nullable Object> void println(OperatorContext context, ValueType<T> type, T value) {
        TextWriter text = new TextWriter();
        type.write(text, value);
        text.writeByte('\n');
        context.standardOutput().write(text.array(), 0, text.size());
    }

    @SplFunction(value = "<string T> void printString(T s)", doc = "Prints a string as it is.")
    public static <T> void printString(OperatorContext context, T text) {
        context.standardOutput().write(bytes(text));
    }

    @SplFunction(value = "<string T> void printStringLn(T s)", doc = "As printString, then a line break.")
    public static <T> void printStringLn(OperatorContext context, T text) {
        context.standardOutput().writeLine(bytes(text));
    }

    @SplFunction(value = "void flushStdio()", doc = "Sends on what was printed, without waiting for more.")
    public static void flushStdio(OperatorContext context) {
        context.standardOutput().flush();
    }

    private static RString bytes(Object text) {
        return text instanceof RString bytes ? bytes : RString.of((String) text);
    }
}
