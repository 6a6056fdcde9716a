package dev.splc.vail.resource.declare;

import dev.splc.frontend.diagnostic.Diagnostic;
import dev.splc.frontend.source.SourceFile;
import dev.splc.vail.resource.Fields;
import dev.splc.vail.resource.Names;
import dev.splc.vail.resource.ResourceKind;
import dev.splc.vail.value.Values;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the declarations in a JSON file. Their kind is told by the member that lists them, by their own {@code kind},
 * by the name of the file or of a folder above it, or else by their shape.
 */
final class Finder {
    private static final List<ResourceKind> KINDS = List.of(
            ResourceKind.TYPE, ResourceKind.TOPIC, ResourceKind.SOURCE, ResourceKind.SERVICE, ResourceKind.NODE);

    private static final Map<String, ResourceKind> TELLING_MEMBERS = tellingMembers();

    private final JsonDocument document;
    private final Consumer<Diagnostic> report;
    private final List<Found> found = new ArrayList<>();

    /** A declaration that is not checked yet. */
    record Found(
            JsonDocument document,
            String pointer,
            ResourceKind kind,
            @Nullable Object value) {}

    private Finder(JsonDocument document, Consumer<Diagnostic> report) {
        this.document = document;
        this.report = report;
    }

    private static Map<String, ResourceKind> tellingMembers() {
        Map<String, ResourceKind> members = new LinkedHashMap<>();
        Stream.of("globalType", "globalState", "partitionedType", "partitionedState", "eventTypes")
                .forEach(member -> members.put(member, ResourceKind.SERVICE));
        members.put("config", ResourceKind.SOURCE);
        members.put("uri", ResourceKind.NODE);
        members.put("properties", ResourceKind.TYPE);
        members.put("naturalKey", ResourceKind.TYPE);
        return members;
    }

    static List<Found> find(JsonDocument document, Consumer<Diagnostic> report) {
        Finder finder = new Finder(document, report);
        for (int i = 0; i < document.values.size(); i++) {
            finder.visit(document.values.get(i), "/" + i);
        }
        return finder.found;
    }

    /** Whether a file that is not JSON was meant to declare something, rather than to be data. */
    static boolean seemsToDeclare(SourceFile file) {
        return kindOfFile(file).isPresent()
                || KINDS.stream().anyMatch(kind -> file.text().contains('"' + kind.plural() + '"'))
                || TELLING_MEMBERS.keySet().stream()
                        .anyMatch(member -> file.text().contains('"' + member + '"'));
    }

    private static Optional<ResourceKind> kindNamed(@Nullable Object word) {
        String name = Names.withoutSystem(Values.text(word)).toLowerCase(Locale.ROOT);
        return KINDS.stream()
                .filter(kind -> kind.singular().equals(name) || kind.plural().equals(name))
                .findFirst();
    }

    /** As in {@code types.json}, {@code Order.type.json} or {@code types/Order.json}; the nearest word counts. */
    private static Optional<ResourceKind> kindOfFile(SourceFile file) {
        List<String> words = Arrays.asList(file.name().split("[/\\\\.]", -1));
        Collections.reverse(words);
        return words.stream().flatMap(word -> kindNamed(word).stream()).findFirst();
    }

    private void visit(@Nullable Object value, String pointer) {
        if (value instanceof List<?> array) {
            for (int i = 0; i < array.size(); i++) {
                visit(array.get(i), Fields.child(pointer, i));
            }
        } else if (value instanceof Map) {
            visitObject(Values.asObject(value, "a declaration"), pointer);
        }
    }

    private void visitObject(Map<String, @Nullable Object> object, String pointer) {
        Optional<ResourceKind> own = kindNamed(object.getOrDefault("kind", object.get("resource")));
        if (own.isEmpty() && isIndex(object)) {
            visitIndex(object, pointer);
            return;
        }
        Optional<ResourceKind> ofFile = kindOfFile(document.file);
        Optional<ResourceKind> ofShape = kindOfShape(object);
        boolean isNamed = object.get("name") instanceof String;
        // A folder above the application may be called like a kind by chance, so a telling shape wins over it.
        Optional<ResourceKind> kind = own.or(() -> isNamed || ofFile.isPresent() ? ofShape : Optional.empty())
                .or(() -> ofFile);
        if (kind.isEmpty()) {
            if (ofShape.isPresent() && !object.containsKey("$schema")) {
                report.accept(Diagnostic.of(
                        DeclarationCode.NOT_A_DECLARATION,
                        document.place(pointer),
                        "this looks like a " + ofShape.get().singular() + ", but declares none as it has no `name`"));
            }
        } else if (isNamed) {
            add(kind.get(), object, pointer, null);
        } else if (kindNamed(stem()).isPresent()) {
            visitGroup(kind.get(), object, pointer);
        } else if (own.isPresent() || ofShape.isPresent() || kind.get() == ResourceKind.TOPIC) {
            add(kind.get(), object, pointer, stem());
        }
    }

    /** The file's name without its folder, its extension and the word for a kind. */
    private String stem() {
        return document.file
                .name()
                .replaceFirst("^.*[/\\\\]", "")
                .replaceFirst("(?i)(\\.(type|topic|source|service|node))?\\.json$", "");
    }

    private static boolean isIndex(Map<String, @Nullable Object> object) {
        return kindOfShape(object).isEmpty()
                && KINDS.stream()
                        .map(kind -> object.get(kind.plural()))
                        .anyMatch(group -> group instanceof Map || group instanceof List);
    }

    private void visitIndex(Map<String, @Nullable Object> index, String pointer) {
        index.forEach((member, group) -> {
            String inner = Fields.child(pointer, member);
            Optional<ResourceKind> kind = kindNamed(member);
            if (kind.isPresent()) {
                visitGroup(kind.get(), group, inner);
            } else if (!member.equals("$schema") && (group instanceof Map || group instanceof List)) {
                report.accept(Diagnostic.of(
                                DeclarationCode.UNKNOWN_SETTING,
                                document.place(inner),
                                "`" + member + "` is not a known setting here, and has no effect")
                        .withHint("a file lists `types`, `topics`, `sources`, `services` and `nodes`"));
            }
        });
    }

    /** An array of declarations, or an object of them by name. */
    private void visitGroup(ResourceKind kind, @Nullable Object group, String pointer) {
        if (group instanceof List<?> array) {
            for (int i = 0; i < array.size(); i++) {
                Object item = array.get(i);
                add(kind, item instanceof String ? Values.object("name", item) : item, Fields.child(pointer, i), null);
            }
        } else if (group instanceof Map<?, ?> named) {
            named.forEach((name, item) -> add(kind, item, Fields.child(pointer, name), name.toString()));
        } else {
            add(kind, group, pointer, null);
        }
    }

    private void add(ResourceKind kind, @Nullable Object value, String pointer, @Nullable String name) {
        if (value instanceof Map && name != null) {
            Values.asObject(value, "a declaration").putIfAbsent("name", name);
        }
        found.add(new Found(document, pointer, kind, value));
    }

    private static Optional<ResourceKind> kindOfShape(Map<String, @Nullable Object> object) {
        if (object.get("name") instanceof String name && name.startsWith("/")) {
            return Optional.of(ResourceKind.TOPIC);
        }
        return TELLING_MEMBERS.keySet().stream()
                .filter(object::containsKey)
                .map(TELLING_MEMBERS::get)
                .findFirst();
    }
}
