package dev.splc.vail.check;

import dev.splc.frontend.check.Wording;
import dev.splc.vail.ast.Unit;
import dev.splc.vail.ast.VailCode;
import dev.splc.vail.ast.Word;
import dev.splc.vail.builtin.BuiltIns;
import dev.splc.vail.resource.Names;
import dev.splc.vail.resource.ResourceKind;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the names of resources mean in one file, given its package and its imports. */
final class FileNames {
    private static final Map<String, ResourceKind> IMPORTABLE = Map.of(
            "service", ResourceKind.SERVICE,
            "procedure", ResourceKind.PROCEDURE,
            "type", ResourceKind.TYPE,
            "topic", ResourceKind.TOPIC,
            "source", ResourceKind.SOURCE);

    private final String packageName;
    private final Index index;
    private final Problems problems;
    private final Map<ResourceKind, Map<String, String>> imported = new EnumMap<>(ResourceKind.class);

    FileNames(Unit unit, Index index, Problems problems) {
        this.packageName = packageOf(unit);
        this.index = index;
        this.problems = problems;
        if (unit.packageName() != null) {
            checkPackage(unit.packageName());
        }
        unit.imports().forEach(this::add);
    }

    static String packageOf(Unit unit) {
        return unit.packageName() == null ? "" : unit.packageName().text();
    }

    /** A name that is declared or used in a package: one with no dot lies in that package. */
    static String within(String packageName, String name) {
        return packageName.isEmpty() || name.contains(".") ? name : packageName + "." + name;
    }

    private void checkPackage(Word name) {
        String dotted = name.text() + ".";
        if (dotted.startsWith("io.vantiq.") || dotted.startsWith("system.")) {
            problems.report(VailCode.BAD_PACKAGE, name.span(), "the packages `io.vantiq` and `system` are reserved");
        } else if (name.qualifier().isEmpty()) {
            problems.report(
                    VailCode.BAD_PACKAGE,
                    name.span(),
                    "a package's name has two or more parts",
                    "write, say, `com.example." + name.text() + "`");
        }
    }

    private void add(Unit.Import entry) {
        String word = entry.kind().text().toLowerCase(Locale.ROOT);
        ResourceKind kind = IMPORTABLE.get(word);
        if (word.equals("eventstream")) {
            problems.report(
                    VailCode.LEFT_OUT,
                    entry.kind().span(),
                    "event streams are left out: they belong to the app builder that the language's vendor hosts",
                    "publish to a topic");
            return;
        }
        if (kind == null) {
            problems.report(
                    VailCode.BAD_IMPORT, entry.kind().span(), "expected service, procedure, type, topic or source");
            return;
        }
        Word id = entry.id();
        boolean topic = kind == ResourceKind.TOPIC;
        String target = topic ? slashed(id.text()) : id.text();
        Word place = entry.alias() == null ? id : entry.alias();
        String alias = topic
                ? (entry.alias() == null ? target.replaceFirst("^/[^/]*\\.[^/]*(?=/)", "") : slashed(place.text()))
                : place.simple();
        String local = within(packageName, alias);
        if (imported.computeIfAbsent(kind, none -> new HashMap<>()).putIfAbsent(alias, target) != null) {
            clash(place, "another " + word + " is imported as `" + alias + "`");
        } else if (!topic && !local.equals(target) && index.names(kind).contains(local)) {
            clash(place, "the package has a " + word + " `" + alias + "` of its own");
        } else if (!topic) {
            checkExists(kind, word, id);
        }
    }

    private void clash(Word place, String message) {
        problems.report(VailCode.BAD_IMPORT, place.span(), message, "give this import another name with `as`");
    }

    private void checkExists(ResourceKind kind, String word, Word id) {
        Set<String> known = index.names(kind);
        if (kind == ResourceKind.PROCEDURE && index.names(ResourceKind.SERVICE).contains(id.qualifier())) {
            problems.report(
                    VailCode.BAD_IMPORT,
                    id.span(),
                    "a service's procedure cannot be imported by itself",
                    "write `import service " + id.qualifier() + "`");
        } else if (!known.contains(id.text()) && !isBuiltIn(id.text())) {
            String message = "there is no " + word + " `" + id.text() + "`";
            problems.unlessCreated(kind, VailCode.BAD_IMPORT, id.span(), message, Wording.didYouMean(id.text(), known));
        }
    }

    private static boolean isBuiltIn(String name) {
        return BuiltIns.isService(name)
                || BuiltIns.procedure(name).isPresent()
                || BuiltIns.leftOut(name).isPresent()
                || Names.isSystemType(name);
    }

    private static String slashed(String topic) {
        return topic.startsWith("/") ? topic : "/" + topic;
    }

    @Nullable
    String importedAs(ResourceKind kind, String alias) {
        return imported.getOrDefault(kind, Map.of()).get(alias);
    }

    String qualify(ResourceKind kind, String name) {
        String written = kind == ResourceKind.TOPIC ? slashed(name) : name;
        String target = importedAs(kind, written);
        if (target != null) {
            return target;
        }
        if (kind == ResourceKind.TOPIC) {
            return Names.topicIn(packageName, written);
        }
        String local = within(packageName, name);
        boolean system = kind == ResourceKind.TYPE && Names.isSystemType(name);
        return kind == ResourceKind.NODE || (system && !index.names(kind).contains(local)) ? name : local;
    }

    /** The qualified name of a type, source or service that must exist. */
    String existing(ResourceKind kind, Word name) {
        String qualified = qualify(kind, name.text());
        Set<String> known = index.names(kind);
        if (!known.contains(qualified)
                && importedAs(kind, name.text()) == null
                && !(kind == ResourceKind.TYPE && Names.isSystemType(qualified))) {
            String word = kind.singular();
            String hint = known.contains(name.text())
                    ? "reach the one outside packages with `import " + word + " " + name.text() + "`"
                    : Wording.didYouMean(qualified, known);
            problems.unlessCreated(
                    kind,
                    VailCode.UNKNOWN_RESOURCE,
                    name.span(),
                    "there is no " + word + " `" + qualified + "`",
                    hint == null ? "declare it in a JSON file beside the program" : hint);
        }
        return qualified;
    }

    /** The qualified name in an event's path. It need not be declared, since its events may come from outside. */
    String watched(ResourceKind kind, Word name) {
        String qualified = qualify(kind, name.text());
        Set<String> known = index.names(kind);
        String hint = known.contains(qualified) ? null : Wording.didYouMean(qualified, known);
        if (hint != null && !Names.isSystemType(qualified)) {
            String message = "the " + kind.singular() + " `" + qualified + "` is not declared";
            problems.unlessCreated(kind, VailCode.UNDECLARED, name.span(), message, hint);
        }
        return qualified;
    }

    /** {@code Service/event}, qualified. Whoever is outside the service may publish only to inbound event types. */
    String serviceEvent(Word reference, @Nullable String publisher, boolean checked) {
        String[] parts = reference.text().replaceFirst("^/(services/)?", "").split("/", -1);
        if (parts.length != 2 || parts[0].isEmpty() || parts[1].isEmpty()) {
            problems.report(VailCode.UNKNOWN_RESOURCE, reference.span(), "a service's event is named `Service/event`");
            return reference.text();
        }
        String service = qualify(ResourceKind.SERVICE, parts[0]);
        if (checked
                && !service.equals(publisher)
                && index.eventType(service, parts[1])
                        .filter(type -> !type.isInbound())
                        .isPresent()) {
            problems.report(
                    VailCode.UNKNOWN_RESOURCE,
                    reference.span(),
                    "`" + parts[1] + "` is an outbound event type: only `" + service + "` itself publishes it");
        }
        return service + "/" + parts[1];
    }
}
