package dev.splc.vail.resource.declare;

import dev.splc.frontend.check.Wording;
import dev.splc.frontend.diagnostic.Diagnostic;
import dev.splc.frontend.source.SourceFile;
import dev.splc.frontend.source.Span;
import dev.splc.vail.data.PropertyPath;
import dev.splc.vail.resource.Catalog;
import dev.splc.vail.resource.Definition;
import dev.splc.vail.resource.DefinitionError;
import dev.splc.vail.resource.Fields;
import dev.splc.vail.resource.PlainDefinition;
import dev.splc.vail.resource.ResourceKind;
import dev.splc.vail.resource.ServiceDefinition;
import dev.splc.vail.resource.TypeDefinition;
import dev.splc.vail.value.Json;
import dev.splc.vail.value.VailType;
import dev.splc.vail.value.Values;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The resources that an application declares, for the checker and the generator. */
public final class Declarations {
    private final Catalog catalog = new Catalog();
    private final Map<String, Declaration> declarations = new LinkedHashMap<>();

    /** Those with an error too, so that their uses cause no further errors. */
    private final Set<String> mentioned = new HashSet<>();

    private Declarations() {}

    /** Files that declare nothing, such as data, are skipped. */
    public static Declarations read(List<SourceFile> jsonFiles, Consumer<Diagnostic> report) {
        Declarations all = new Declarations();
        List<Runnable> referenceChecks = new ArrayList<>();
        for (SourceFile file : jsonFiles) {
            try {
                for (Finder.Found found : Finder.find(new JsonDocument(file), report)) {
                    all.add(found, report)
                            .ifPresent(definition ->
                                    referenceChecks.add(() -> all.checkReferences(definition, found, report)));
                }
            } catch (JsonDocument.Malformed e) {
                if (Finder.seemsToDeclare(file)) {
                    report.accept(e.diagnostic);
                }
            }
        }
        referenceChecks.forEach(Runnable::run);
        return all;
    }

    private Optional<Definition> add(Finder.Found found, Consumer<Diagnostic> report) {
        JsonDocument document = found.document();
        mentioned.add(key(found.kind(), Values.text(PropertyPath.step(found.value(), "name"))));
        Definition definition;
        try {
            definition = Definition.read(
                    found.kind(),
                    new Fields(
                            found.value(),
                            found.pointer(),
                            (pointer, warning) -> report.accept(
                                    Diagnostic.of(DeclarationCode.UNKNOWN_SETTING, document.place(pointer), warning))));
        } catch (DefinitionError e) {
            report.accept(Diagnostic.of(
                    DeclarationCode.INVALID, document.place(e.pointer()), String.valueOf(e.getMessage())));
            return Optional.empty();
        }
        Span place = document.place(found.pointer() + "/name");
        Declaration earlier = declarations.putIfAbsent(
                key(found.kind(), definition.name()),
                new Declaration(found.kind(), definition.name(), Json.write(definition.source()), place));
        if (earlier != null) {
            report.accept(Diagnostic.of(
                            DeclarationCode.DUPLICATE,
                            place,
                            "the " + found.kind().singular() + " `" + definition.name() + "` is declared twice")
                    .withNote(earlier.span(), "first declared here"));
            return Optional.empty();
        }
        catalog.put(definition);
        return Optional.of(definition);
    }

    private void checkReferences(Definition definition, Finder.Found found, Consumer<Diagnostic> report) {
        definition.typeReferences().forEach((pointer, type) -> {
            if (!has(ResourceKind.TYPE, type)) {
                List<String> known = new ArrayList<>(names(ResourceKind.TYPE));
                Arrays.stream(VailType.values()).forEach(standard -> known.add(standard.toString()));
                report.accept(Diagnostic.of(
                                DeclarationCode.UNKNOWN_TYPE,
                                found.document().place(pointer),
                                "no type `" + type + "` is declared")
                        .withHint(Wording.didYouMean(type, known)));
            }
        });
        if (definition instanceof ServiceDefinition service) {
            Set<String> both = new LinkedHashSet<>(globalState(service.name()));
            both.retainAll(partitionedState(service.name()));
            both.forEach(variable -> report.accept(Diagnostic.of(
                    DeclarationCode.INVALID,
                    found.document().place(found.pointer() + "/name"),
                    "`" + variable + "` is in both the global and the partitioned state")));
        }
    }

    private static String key(ResourceKind kind, String name) {
        return kind + " " + name;
    }

    public List<Declaration> all() {
        return List.copyOf(declarations.values());
    }

    public boolean has(ResourceKind kind, String name) {
        return mentioned.contains(key(kind, name)) || declarations.containsKey(key(kind, name));
    }

    public List<String> names(ResourceKind kind) {
        return catalog.all(kind).stream().map(Definition::name).toList();
    }

    /** The definitions that have no error. */
    public Catalog catalog() {
        return catalog;
    }

    /** Whether some type can have instances. The program needs a database if it also has a data statement. */
    public boolean storesData() {
        return catalog.all(ResourceKind.TYPE).stream().anyMatch(type -> ((TypeDefinition) type).isStored());
    }

    /** The types of the sources, in upper case. */
    public Set<String> sourceKinds() {
        return catalog.all(ResourceKind.SOURCE).stream()
                .map(source -> ((PlainDefinition) source).sourceKind())
                .collect(Collectors.toCollection(TreeSet::new));
    }

    public Set<String> globalState(String service) {
        ServiceDefinition definition = catalog.service(service);
        return catalog.propertiesOf(definition == null ? null : definition.globalState())
                .keySet();
    }

    public Set<String> partitionedState(String service) {
        ServiceDefinition definition = catalog.service(service);
        return catalog.propertiesOf(definition == null ? null : definition.partitionedState())
                .keySet();
    }

    /** {@code INBOUND} or {@code OUTBOUND}; null if the event type is not declared. */
    public @Nullable String eventDirection(String service, String event) {
        ServiceDefinition definition = catalog.service(service);
        ServiceDefinition.EventType type =
                definition == null ? null : definition.eventTypes().get(event);
        return type == null ? null : type.isInbound() ? "INBOUND" : "OUTBOUND";
    }

    /** Empty for a type that is not declared, or that takes any property. */
    public Set<String> properties(String type) {
        TypeDefinition definition = catalog.type(type);
        return definition == null ? Set.of() : definition.properties().keySet();
    }
}
