package dev.splc.vail.engine;

import dev.splc.vail.data.DataErrors;
import dev.splc.vail.engine.rule.Rule;
import dev.splc.vail.resource.Definition;
import dev.splc.vail.resource.DefinitionError;
import dev.splc.vail.resource.Fields;
import dev.splc.vail.resource.PlainDefinition;
import dev.splc.vail.resource.ResourceKind;
import dev.splc.vail.resource.TypeDefinition;
import dev.splc.vail.value.Json;
import dev.splc.vail.value.VailError;
import dev.splc.vail.value.Values;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** CREATE, ALTER and DROP. It remembers their effects for checkpoints, but for those on stored types. */
final class Definitions {
    private final Engine engine;

    /** The statements that still have an effect, each an array of kind, definition or name, and options or null. */
    private final Map<String, List<@Nullable Object>> history = new LinkedHashMap<>();

    private @Nullable CodeCompiler compiler;
    private @Nullable Compilation compilation;

    /** What the compiler is defining. */
    private record Compilation(boolean isActive, List<String> names) {}

    Definitions(Engine engine) {
        this.engine = engine;
    }

    void compileWith(CodeCompiler code) {
        compiler = code;
    }

    void define(Rule rule) {
        engine.rules.define(rule, compilation == null || compilation.isActive());
        noteCompiled(rule.fullName());
    }

    void define(Procedure procedure) {
        engine.procedures.define(procedure);
        noteCompiled(procedure.name());
    }

    private void noteCompiled(String name) {
        if (compilation != null) {
            compilation.names().add(name);
        }
    }

    /** The new instance of the resource. */
    Map<String, @Nullable Object> create(
            ResourceKind kind,
            @Nullable Object given,
            Map<String, @Nullable Object> options,
            Consumer<String> warnings) {
        boolean isActive = true;
        for (Map.Entry<String, @Nullable Object> option : options.entrySet()) {
            if (kind != ResourceKind.RULE || !option.getKey().equalsIgnoreCase("active")) {
                throw new VailError(VailError.ARGUMENT, "CREATE " + kind + " has no option " + option.getKey());
            }
            isActive = Values.isTrue(option.getValue());
        }
        Object definition = Values.copy(given);
        Map<String, @Nullable Object> instance = kind == ResourceKind.RULE || kind == ResourceKind.PROCEDURE
                ? compile(kind, Values.asString(definition, "the text of a " + kind.singular()), isActive)
                : declare(kind, definition instanceof String json ? Json.parse(json) : definition, warnings);
        boolean isCode = kind == ResourceKind.RULE || kind == ResourceKind.PROCEDURE;
        remember(kind, Values.text(instance.get("name")), isCode ? definition : Values.copy(instance), options);
        return instance;
    }

    private Map<String, @Nullable Object> compile(ResourceKind kind, String text, boolean isActive) {
        if (compiler == null) {
            throw new VailError(
                    "io.vantiq.compiler.missing",
                    "this application cannot create a " + kind.singular() + ", as it was built without the compiler");
        }
        Compilation current = new Compilation(isActive, new ArrayList<>());
        compilation = current;
        try {
            compiler.compile(engine, kind, text);
        } finally {
            compilation = null;
        }
        return Values.object("name", String.join(", ", current.names()), "active", isActive);
    }

    /** Members that an alteration leaves out keep their values. */
    private Map<String, @Nullable Object> declare(
            ResourceKind kind, @Nullable Object given, Consumer<String> warnings) {
        Map<String, @Nullable Object> members = Values.asObject(given, "the definition of a " + kind.singular());
        Definition earlier = engine.catalog().find(kind, Values.text(members.get("name")));
        Map<String, @Nullable Object> merged = new LinkedHashMap<>(earlier == null ? Map.of() : earlier.source());
        merged.putAll(members);
        Definition definition;
        try {
            definition = Definition.read(kind, new Fields(merged, "", (pointer, warning) -> warnings.accept(warning)));
        } catch (DefinitionError e) {
            throw e.toVailError(kind);
        }
        for (String type : definition.typeReferences().values()) {
            if (engine.catalog().type(type) == null && !type.equals(definition.name())) {
                throw new VailError(DataErrors.UNKNOWN_TYPE, "there is no type " + type);
            }
        }
        install(definition);
        return Values.asObject(Values.copy(definition.source()), "a definition");
    }

    private void install(Definition definition) {
        if (definition instanceof TypeDefinition type) {
            engine.types.define(type);
            return;
        } else if (definition.kind() == ResourceKind.SOURCE) {
            engine.sources().open((PlainDefinition) definition);
        }
        engine.catalog().put(definition);
        if (definition.kind() == ResourceKind.NODE) {
            engine.rules.refresh();
        }
    }

    void drop(ResourceKind kind, String name) {
        if (!exists(kind, name)) {
            throw new VailError(DataErrors.NOT_FOUND, "there is no " + kind.singular() + " " + name);
        }
        switch (kind) {
            case RULE -> engine.rules.remove(name).forEach(version -> history.remove(kind + " " + version));
            case PROCEDURE -> engine.procedures.remove(name);
            case TYPE -> engine.types.drop(name);
            case SOURCE, TOPIC, NODE, SERVICE -> engine.catalog().remove(kind, name);
        }
        if (kind == ResourceKind.SOURCE) {
            engine.sources().disconnect(name);
        } else if (kind == ResourceKind.NODE) {
            engine.rules.refresh();
        }
        remember(kind, name, name, null);
        dropDependents("/" + kind.plural() + (name.startsWith("/") ? "" : "/") + name);
    }

    private void dropDependents(String reference) {
        for (Procedure procedure : engine.procedures.all()) {
            String dependency = Values.text(procedure.options().get("ars_dependentResource"));
            if (dependency.replaceFirst("^/system\\.", "/").equals(reference)
                    && exists(ResourceKind.PROCEDURE, procedure.name())) {
                drop(ResourceKind.PROCEDURE, procedure.name());
            }
        }
    }

    boolean exists(ResourceKind kind, String name) {
        return switch (kind) {
            case RULE -> engine.rules.has(name);
            case PROCEDURE -> engine.procedure(name) != null;
            case TYPE, SOURCE, TOPIC, NODE, SERVICE -> engine.catalog().find(kind, name) != null;
        };
    }

    private void remember(
            ResourceKind kind, String name, @Nullable Object subject, @Nullable Map<String, @Nullable Object> options) {
        TypeDefinition type = kind == ResourceKind.TYPE ? engine.catalog().type(name) : null;
        String key = kind + " " + name;
        if (options == null || kind == ResourceKind.TYPE) {
            history.remove(key);
        }
        if (kind != ResourceKind.TYPE || (type != null && !type.isStored())) {
            // A drop has its own key, as it may also have removed what the application declares.
            String entry = options == null ? "DROP " + key : key;
            history.remove(entry);
            history.put(entry, Values.array(kind.name(), subject, options));
        }
    }

    List<@Nullable Object> save() {
        return new ArrayList<>(history.values());
    }

    void restore(List<@Nullable Object> saved) {
        for (Object item : saved) {
            List<@Nullable Object> statement = Values.asArray(item, "a saved definition");
            ResourceKind kind = ResourceKind.valueOf(Values.text(statement.get(0)));
            Object subject = statement.get(1);
            if (statement.get(2) != null) {
                create(kind, subject, Values.asObject(statement.get(2), "saved options"), warning -> {});
            } else if (exists(kind, Values.text(subject))) {
                drop(kind, Values.text(subject));
            }
        }
    }
}
