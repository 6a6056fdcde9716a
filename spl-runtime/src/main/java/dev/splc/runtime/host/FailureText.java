package dev.splc.runtime.host;

import dev.splc.runtime.SplException;
import dev.splc.runtime.pe.Application;
import dev.splc.runtime.pe.OperatorContext;
import dev.splc.runtime.value.Tuple;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Words a failure in SPL's terms. */
final class FailureText {
    private final String generatedPackage;
    private final Map<String, NavigableMap<Integer, String>> lineTable;

    FailureText(Application application) {
        generatedPackage = application.getClass().getPackageName() + ".";
        lineTable = readLineTable(application);
    }

    String ofSkipped(OperatorContext operator, Throwable cause, @Nullable Tuple shown, boolean stackTrace) {
        StringWriter text = new StringWriter();
        text.append(placeOf(operator, cause))
                .append(": warning: ")
                .append(operator.name())
                .append(" skipped a tuple: ")
                .append(message(cause));
        if (shown != null) {
            text.append("\n  the tuple was ").append(shown.toString());
        }
        if (stackTrace) {
            cause.printStackTrace(new PrintWriter(text.append('\n')));
        }
        return text.toString().stripTrailing();
    }

    String of(@Nullable OperatorContext operator, Throwable thrown, boolean verbose) {
        Throwable cause =
                thrown instanceof ExceptionInInitializerError && thrown.getCause() != null ? thrown.getCause() : thrown;
        StringWriter text = new StringWriter();
        if (operator == null) {
            text.append("error: ").append(message(cause));
        } else {
            text.append(placeOf(operator, cause)).append(": error: ").append(message(cause));
            text.append("\n  in operator ")
                    .append(operator.name())
                    .append(" (")
                    .append(operator.location())
                    .append(')');
        }
        if (verbose) {
            cause.printStackTrace(new PrintWriter(text.append('\n')));
        }
        return text.toString().stripTrailing();
    }

    private static String message(Throwable cause) {
        if (cause instanceof StackOverflowError) {
            return "calls are nested too deeply; is there an endless recursion?";
        }
        if (cause instanceof OutOfMemoryError) {
            return "out of memory (" + cause.getMessage() + "); the heap's limit is "
                    + (Runtime.getRuntime().maxMemory() >> 20) + " MiB, and java -Xmx raises it";
        }
        String message = cause.getMessage();
        boolean worded =
                cause instanceof SplException || cause instanceof IOException || cause instanceof UncheckedIOException;
        if (worded && message != null) {
            return message;
        }
        return "unexpected " + cause.getClass().getSimpleName() + (message == null ? "" : ": " + message)
                + " (--verbose shows where)";
    }

    private String placeOf(OperatorContext operator, Throwable cause) {
        String own = cause instanceof SplException failure ? failure.place() : null;
        String line = own != null ? own : sourceLine(cause);
        return line == null || line.isEmpty() ? operator.location() : line;
    }

    /** The SPL line of the innermost frame that has one. */
    private @Nullable String sourceLine(Throwable cause) {
        for (StackTraceElement frame : cause.getStackTrace()) {
            NavigableMap<Integer, String> lines =
                    frame.getClassName().startsWith(generatedPackage) ? lineTable.get(frame.getFileName()) : null;
            Map.Entry<Integer, String> entry = lines == null ? null : lines.floorEntry(frame.getLineNumber());
            if (entry != null) {
                return entry.getValue();
            }
        }
        return null;
    }

    /** Each row has a Java file, a line in it, and the SPL location that holds from there on. */
    private static Map<String, NavigableMap<Integer, String>> readLineTable(Application application) {
        Map<String, NavigableMap<Integer, String>> table = new HashMap<>();
        InputStream stream = application.getClass().getResourceAsStream(Application.LINE_TABLE);
        if (stream == null) {
            return table;
        }
        try (BufferedReader rows = new BufferedReader(new InputStreamReader(stream, StandardCharsets.UTF_8))) {
            for (String row = rows.readLine(); row != null; row = rows.readLine()) {
                String[] cells = row.split("\t", 3);
                table.computeIfAbsent(cells[0], file -> new TreeMap<>()).put(Integer.valueOf(cells[1]), cells[2]);
            }
        } catch (IOException e) {
            // The operator's own location will have to do.
            table.clear();
        }
        return table;
    }
}
