package dev.splc.vail.builtin;

import dev.splc.vail.value.Access;
import dev.splc.vail.value.ResourceReference;
import dev.splc.vail.value.Sequence;
import dev.splc.vail.value.VailError;
import dev.splc.vail.value.Values;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A parsed text with variables and repeat blocks. */
final class Template {
    private static final String INVALID = "io.vantiq.template.invalid";
    private static final int MAX_NESTING = 100;
    private static final String END = "@endrepeat";
    private static final Pattern TOKEN = Pattern.compile(
            "\\\\(?<escape>u\\p{XDigit}{4}|.)|\\$\\{(?<braced>[^}]*)(?<close>})?|\\$(?<bare>[A-Za-z_]\\w*)|@repeat\\((?<repeated>[^)]*)\\)|"
                    + END,
            Pattern.DOTALL);
    private static final Pattern DOCUMENT =
            Pattern.compile("(?:io\\.vantiq\\.text\\.)?Template\\.documentReference\\(\"([^\"]+)\"\\)");

    private sealed interface Part {}

    private record Text(String text) implements Part {}

    private record Variable(String path) implements Part {}

    /** @param lineBreak the one that follows the block, which is dropped if the block ends a line itself */
    private record Repeat(String path, List<Part> body, String lineBreak) implements Part {}

    /** The input of a repeat block, and those around it. */
    private record Scope(Map<?, ?> input, @Nullable Scope outer) {
        @Nullable
        Object valueOf(String path) {
            if (input.containsKey(path)) {
                return input.get(path);
            }
            String[] steps = path.split("\\.", -1);
            if (input.containsKey(steps[0])) {
                Object value = input;
                for (String step : steps) {
                    value = Access.get(value, step);
                }
                return value;
            }
            if (outer == null) {
                throw new VailError(INVALID, "the template uses '" + path + "', which its input lacks");
            }
            return outer.valueOf(path);
        }
    }

    private final UnaryOperator<String> documents;
    private final List<Part> parts;

    /** @param documents gives the text of a document by its name */
    Template(String text, UnaryOperator<String> documents) {
        this.documents = documents;
        parts = new Reader(text).parts(null, 0);
    }

    String format(Map<String, @Nullable Object> input) {
        StringBuilder out = new StringBuilder();
        write(parts, new Scope(input, null), out);
        return out.toString();
    }

    /** The name of the document that a value refers to, or null. */
    static @Nullable String documentNamedBy(@Nullable Object value) {
        return value instanceof ResourceReference reference
                        && reference.resource().replace("system.", "").equals("documents")
                ? reference.resourceId()
                : null;
    }

    private void write(List<Part> parts, Scope scope, StringBuilder out) {
        for (Part part : parts) {
            if (part instanceof Text text) {
                out.append(text.text());
            } else if (part instanceof Variable variable) {
                Object value = scope.valueOf(variable.path());
                String document = documentNamedBy(value);
                out.append(document == null ? Values.text(value) : documents.apply(document));
            } else if (part instanceof Repeat repeat) {
                int start = out.length();
                for (Object item : Sequence.over(scope.valueOf(repeat.path()))) {
                    write(
                            repeat.body(),
                            new Scope(item instanceof Map<?, ?> object ? object : Values.object("value", item), scope),
                            out);
                }
                if (out.length() == start || out.charAt(out.length() - 1) != '\n') {
                    out.append(repeat.lineBreak());
                }
            }
        }
    }

    private final class Reader {
        private final String text;
        private final Matcher token;
        private int position;

        Reader(String text) {
            this.text = text;
            token = TOKEN.matcher(text);
        }

        /** Reads to the end of the open block, or of the text if there is none. */
        List<Part> parts(@Nullable String openBlock, int depth) {
            if (depth > MAX_NESTING) {
                throw new VailError(INVALID, "the template's repeat blocks nest more than " + MAX_NESTING + " deep");
            }
            List<Part> read = new ArrayList<>();
            while (token.find(position)) {
                read.add(new Text(text.substring(position, token.start())));
                position = token.end();
                if (token.group().equals(END)) {
                    if (openBlock == null) {
                        throw fault(END + " without @repeat", token.start());
                    }
                    return read;
                }
                read.add(part(depth));
            }
            if (openBlock != null) {
                throw fault("@repeat(" + openBlock + ") without " + END, text.length());
            }
            read.add(new Text(text.substring(position)));
            return read;
        }

        private Part part(int depth) {
            if (token.group("escape") != null) {
                return new Text(unescape(token.group("escape")));
            }
            if (token.group("bare") != null) {
                return new Variable(token.group("bare"));
            }
            if (token.group("braced") != null) {
                if (token.group("close") == null) {
                    throw fault("${ without }", token.start());
                }
                return new Variable(token.group("braced").strip());
            }
            String path = token.group("repeated").strip();
            int start = position;
            List<Part> body = parts(path, depth + 1);
            Matcher document = DOCUMENT.matcher(text).region(start, position - END.length());
            if (document.matches()) {
                body = new Reader(documents.apply(document.group(1))).parts(null, depth + 1);
            }
            String lineBreak = text.startsWith("\r\n", position) ? "\r\n" : text.startsWith("\n", position) ? "\n" : "";
            position += lineBreak.length();
            return new Repeat(path, body, lineBreak);
        }

        private static String unescape(String escaped) {
            if (escaped.length() == "u0000".length()) {
                return String.valueOf((char) HexFormat.fromHexDigits(escaped, 1, escaped.length()));
            }
            int known = "bfnrst\\\"'$@".indexOf(escaped);
            return known < 0 ? "\\" + escaped : String.valueOf("\b\f\n\r \t\\\"'$@".charAt(known));
        }

        private VailError fault(String what, int at) {
            return new VailError(
                    INVALID,
                    "line "
                            + (text.substring(0, at)
                                            .chars()
                                            .filter(c -> c == '\n')
                                            .count()
                                    + 1) + " of the template has " + what);
        }
    }
}
