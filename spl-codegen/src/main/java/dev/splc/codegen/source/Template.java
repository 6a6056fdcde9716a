package dev.splc.codegen.source;

import dev.splc.codegen.diagnostic.ToolkitCode;
import dev.splc.frontend.diagnostic.Diagnostic;
import dev.splc.frontend.source.SourceFile;
import dev.splc.frontend.source.Span;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A mixed-mode source as a Perl program. The SPL text never passes through Perl: the program prints a mark for each
 * piece, which both spares quoting and tells where every character of the result was written.
 */
final class Template {
    /** What Perl calls the file in its messages. */
    static final String NAME_IN_PERL = "SPLMM";

    private static final Pattern MARK = Pattern.compile("\0(\\d{1,9}),(\\d{1,9})\0");

    final SourceFile file;
    private final StringBuilder program = new StringBuilder();

    private Template(SourceFile file) {
        this.file = file;
    }

    /** Empty after reporting an error. */
    static Optional<Template> parse(SourceFile file, Consumer<Diagnostic> problems) {
        Template template = new Template(file);
        String text = file.text();
        int position = 0;
        for (int open = text.indexOf("<%"); open >= 0; open = text.indexOf("<%", position)) {
            int close = text.indexOf("%>", open + 2);
            if (close < 0) {
                problems.accept(Diagnostic.of(
                        ToolkitCode.PERL_FAILED, new Span(file, open, open + 2), "this `<%` is never closed by `%>`"));
                return Optional.empty();
            }
            boolean prints = text.startsWith("<%=", open);
            // Nothing may come between `}` and `else`.
            if (open > position || prints || position == 0) {
                template.addText(position, open);
            }
            String code = text.substring(open + (prints ? 3 : 2), close);
            template.addCode(open, prints ? ";print do {" + code : code);
            if (prints) {
                template.addCode(close, "};");
            }
            position = close + 2;
        }
        template.addText(position, text.length());
        return Optional.of(template);
    }

    private void addText(int start, int end) {
        addCode(start, ";printf STDOUT '%c%s%c', 0, '" + start + "," + end + "', 0;");
    }

    private void addCode(int offset, String code) {
        program.append("#line ").append(file.line(offset)).append(" \"" + NAME_IN_PERL + "\"\n");
        // Perl would take a comment in the first column for another such directive.
        program.append(' ').append(code).append('\n');
    }

    String program() {
        return program.toString();
    }

    /** The SPL that the program's output stands for; empty if it is longer than the limit. */
    Optional<SourceFile> expansion(String output, int limit) {
        StringBuilder text = new StringBuilder();
        TreeMap<Integer, SourceFile.Piece> pieces = new TreeMap<>(Map.of(0, new SourceFile.Piece(0, false)));
        Matcher mark = MARK.matcher(output);
        int position = 0;
        while (mark.find() && text.length() <= limit) {
            int end = Math.min(Integer.parseInt(mark.group(2)), file.text().length());
            int start = Math.min(Integer.parseInt(mark.group(1)), end);
            text.append(output, position, mark.start());
            pieces.put(text.length(), new SourceFile.Piece(start, true));
            text.append(file.text(), start, end);
            pieces.put(text.length(), new SourceFile.Piece(end, false));
            position = mark.end();
        }
        text.append(output, position, output.length());
        return text.length() > limit ? Optional.empty() : Optional.of(file.expandedTo(text.toString(), pieces));
    }

    /** A line of the file, without its indentation; the nearest one if there is no such line. */
    Span line(int number) {
        String text = file.text();
        int start = 0;
        for (int line = 1; line < number && text.indexOf('\n', start) >= 0; line++) {
            start = text.indexOf('\n', start) + 1;
        }
        int end = text.indexOf('\n', start) < 0 ? text.length() : text.indexOf('\n', start);
        return new Span(file, end - text.substring(start, end).stripLeading().length(), end);
    }
}
