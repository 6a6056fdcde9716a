package dev.splc.codegen.binding;

import dev.splc.codegen.jar.ClassReferences;
import dev.splc.codegen.jar.Javac;
import dev.splc.frontend.source.SourceFile;
import dev.splc.frontend.source.Span;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The classes and resources of one toolkit or of the application, by their path in a jar. */
public final class JavaUnit {
    private static final String SERVICES = "META-INF/services/";

    /** What describes one jar, and would be wrong in another. */
    private static final Pattern OF_ITS_JAR = Pattern.compile(
            "module-info\\.class|META-INF/(MANIFEST\\.MF|INDEX\\.LIST|versions/.*|[^/]*\\.(SF|RSA|DSA|EC))"
                    + "|META-INF/services/dev\\.splc\\..*",
            Pattern.CASE_INSENSITIVE);

    final Map<String, byte[]> files = new TreeMap<>();
    private final Map<String, Set<String>> references = new HashMap<>();
    private final Map<String, SourceFile> origins = new HashMap<>();

    /** Adds a file, unless an earlier one has its path. The origin is what diagnostics call it. */
    public void add(String path, byte[] bytes, String origin) throws IOException {
        // A dependency of a toolkit may well be splc itself.
        boolean isSplc = path.startsWith("dev/splc/") && JavaUnit.class.getResource("/" + path) != null;
        if (isSplc || OF_ITS_JAR.matcher(path).matches()) {
            return;
        }
        if (path.endsWith(".class") && !files.containsKey(path)) {
            try {
                references.put(path, ClassReferences.filesNeededBy(bytes));
            } catch (RuntimeException e) {
                throw new IOException(origin + " is damaged, or made by a Java that is too new", e);
            }
            origins.put(path, new SourceFile(origin, ""));
        }
        put(files, path, bytes);
    }

    /** Adds a class that splc compiled, in place of any that a jar has. */
    public void addCompiled(Javac.OwnClass compiled) {
        files.put(compiled.path(), compiled.bytes());
        references.put(compiled.path(), ClassReferences.filesNeededBy(compiled.bytes()));
        origins.put(compiled.path(), compiled.source());
    }

    /** The files of all units. Of two with one path the first wins, except that lists of services are joined. */
    public static Map<String, byte[]> merge(List<JavaUnit> units) {
        Map<String, byte[]> all = new TreeMap<>();
        units.forEach(unit -> unit.files.forEach((path, bytes) -> put(all, path, bytes)));
        return all;
    }

    private static void put(Map<String, byte[]> files, String path, byte[] bytes) {
        byte[] earlier = files.putIfAbsent(path, bytes);
        if (earlier != null && path.startsWith(SERVICES)) {
            ByteArrayOutputStream joined = new ByteArrayOutputStream();
            joined.writeBytes(earlier);
            joined.write('\n');
            joined.writeBytes(bytes);
            files.put(path, joined.toByteArray());
        }
    }

    /** The class files that a class file needs; none for any other path. */
    Set<String> referencesOf(String path) {
        return references.getOrDefault(path, Set.of());
    }

    /** The classes that could declare something: all that splc compiled, and those of jars that mention splc. */
    List<String> possibleDeclarations() {
        return files.keySet().stream()
                .filter(path -> path.endsWith(".class") && !path.endsWith("package-info.class"))
                .filter(path -> !originOf(path).text().isEmpty()
                        || new String(files.get(path), StandardCharsets.ISO_8859_1).contains("dev/splc/"))
                .toList();
    }

    /** Where a class declares one of its members or itself, as well as a search of its source can tell. */
    Span locate(String path, String member) {
        SourceFile source = originOf(path);
        String simpleName = path.replaceAll("^.*[/$]|\\.class$", "");
        Span owner = find(source, "(?:class|interface|enum|record)\\s+(" + Pattern.quote(simpleName) + ")\\b", 0)
                .orElse(new Span(source, 0, 0));
        String name = "(" + Pattern.quote(member) + ")";
        if (member.equals(simpleName)) {
            return owner;
        }
        return find(source, "\"" + name + "\"", owner.start())
                .filter(quoted -> !member.matches("\\w+"))
                .or(() -> find(source, "(?m)^[^\"/*=\\n]*[\\w>\\]] +" + name + "\\s*[(=;,]", owner.start()))
                .or(() -> find(source, "[\\w>\\]] +" + name + "\\s*[(=;,]", owner.start()))
                .orElse(owner);
    }

    private SourceFile originOf(String path) {
        return Objects.requireNonNull(origins.get(path));
    }

    private static Optional<Span> find(SourceFile source, String pattern, int from) {
        Matcher match = Pattern.compile(pattern).matcher(source.text());
        return match.find(from) ? Optional.of(new Span(source, match.start(1), match.end(1))) : Optional.empty();
    }
}
