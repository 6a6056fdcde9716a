package dev.splc.codegen.jar;

import dev.splc.codegen.pe.ApplicationGenerator;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * Generated Java as it goes to the Java compiler, with the table that leads from its lines back to SPL's.
 *
 * @param texts by relative path
 * @param locations for each path, the SPL location that holds from a line on; an empty one stands for the operator's own
 */
public record JavaSources(Map<String, String> texts, Map<String, TreeMap<Integer, String>> locations) {
    private static final Pattern MARKER = Pattern.compile("// .+:\\d+");

    /** Class files number lines with 16 bits. */
    private static final int MAX_LINES = 0xFFFF;

    /** Locations lose the prefix {@code root}, so that a jar does not depend on where its sources lay. */
    public static JavaSources of(Map<String, String> generated, String root) {
        JavaSources sources = new JavaSources(new TreeMap<>(), new TreeMap<>());
        generated.forEach((path, text) -> sources.add(path, text, root));
        return sources;
    }

    private void add(String path, String text, String root) {
        List<String> lines = text.lines().toList();
        boolean mustJoin = lines.size() > MAX_LINES;
        boolean holdsOperators = ApplicationGenerator.holdsOperators(path);
        TreeMap<Integer, String> table = new TreeMap<>();
        StringBuilder result = new StringBuilder();
        int number = 1;
        String current = "";
        if (holdsOperators) {
            table.put(number, current);
        }
        for (String line : lines) {
            String code = line.strip();
            String next = current;
            if (code.startsWith("// ") && MARKER.matcher(code).matches()) {
                next = code.substring(code.startsWith(root, 3) ? 3 + root.length() : 3);
            } else if (holdsOperators && line.equals(ApplicationGenerator.END_OF_OPERATOR_MEMBER)) {
                next = "";
            }
            boolean breaks = !mustJoin || code.contains("//") || !next.equals(current);
            result.append(line).append(breaks ? '\n' : ' ');
            number += breaks ? 1 : 0;
            if (!next.equals(current)) {
                table.put(number, next);
                current = next;
            }
        }
        texts.put(path, result.toString());
        locations.put(path, table);
    }

    /** The table in the form that the run-time host reads. */
    byte[] lineTable() {
        StringBuilder rows = new StringBuilder();
        locations.forEach((path, table) ->
                table.forEach((line, location) -> rows.append(path.substring(path.lastIndexOf('/') + 1))
                        .append('\t')
                        .append(line)
                        .append('\t')
                        .append(location)
                        .append('\n')));
        return rows.toString().getBytes(StandardCharsets.UTF_8);
    }

    /** Empty if the line has no SPL location. */
    String locate(String path, int line) {
        TreeMap<Integer, String> table = locations.get(path);
        Map.Entry<Integer, String> entry = table == null ? null : table.floorEntry(line);
        return entry == null ? "" : entry.getValue();
    }
}
