package dev.splc.vail.data;

import dev.splc.vail.resource.Catalog;
import dev.splc.vail.resource.Definition;
import dev.splc.vail.resource.Fields;
import dev.splc.vail.resource.ResourceKind;
import dev.splc.vail.resource.TypeDefinition;
import dev.splc.vail.value.Json;
import dev.splc.vail.value.VailError;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Keeps the types in the catalog and those in the database in step, without losing what is stored. */
public final class StoredTypes implements AutoCloseable {
    private final Catalog catalog;
    private final Consumer<String> warnings;

    /** The JSON of the types that the application declares, by name. */
    private final Map<String, String> declarations = new HashMap<>();

    private final Set<String> recorded = new HashSet<>();
    private @Nullable Storage storage;

    public StoredTypes(Catalog catalog, Consumer<String> warnings) {
        this.catalog = catalog;
        this.warnings = warnings;
    }

    public void use(Storage database) {
        storage = database;
    }

    public @Nullable Storage storage() {
        return storage;
    }

    public Storage requireStorage(String subject) {
        if (storage == null) {
            throw new VailError(DataErrors.NOT_STORED, subject + " needs a database, and this application has none");
        }
        return storage;
    }

    /** Takes in the types of earlier runs. A declaration that has changed since then alters its type. */
    public void start() {
        catalog.all(ResourceKind.TYPE).forEach(type -> declarations.put(type.name(), Json.write(type.source())));
        if (storage == null) {
            return;
        }
        storage.types().forEach((name, stored) -> {
            TypeDefinition declared = catalog.type(name);
            Fields fields = new Fields(Json.parse(stored.definition()), "", (pointer, warning) -> {});
            catalog.put(Definition.read(ResourceKind.TYPE, fields));
            recorded.add(name);
            if (declared != null && !stored.declaration().equals(declarations.get(name))) {
                define(declared);
            }
        });
    }

    /** The table of a type. The database learns of a declared type only when it is first written to. */
    public Table table(TypeDefinition type, boolean writes) {
        if (!type.isStored()) {
            throw new VailError(
                    DataErrors.NOT_STORED, "the type " + type.name() + " is a schema, and has no instances");
        }
        Storage database = requireStorage("the type " + type.name());
        if (writes && !recorded.contains(type.name())) {
            record(database, type);
            recorded.add(type.name());
        }
        return database.table(type.name());
    }

    private void record(Storage database, TypeDefinition type) {
        database.putType(
                type.name(),
                new Storage.StoredType(Json.write(type.source()), declarations.getOrDefault(type.name(), "")));
    }

    /** Creates or alters a type. If its instances do not fit the new definition, nothing changes. */
    public void define(TypeDefinition type) {
        TypeDefinition earlier = catalog.type(type.name());
        Storage database = storage;
        if (database != null && (type.isStored() || recorded.contains(type.name()))) {
            database.<@Nullable Object>atomically(() -> {
                if (earlier != null) {
                    new Migration(earlier, type, database.table(type.name())).run(warnings);
                }
                record(database, type);
                return null;
            });
            recorded.add(type.name());
        }
        catalog.put(type);
    }

    public void drop(String name) {
        catalog.userOf(name).ifPresent(user -> {
            throw new VailError(
                    DataErrors.INCOMPATIBLE,
                    "the type " + name + " is in use by the " + user.kind().singular() + " " + user.name());
        });
        Storage database = storage;
        if (database != null && recorded.contains(name)) {
            long count = database.atomically(() -> {
                database.removeType(name);
                return database.table(name).removeAll(Condition.always());
            });
            if (count > 0) {
                warnings.accept("DROP TYPE " + name + " has deleted its instances: " + count);
            }
            recorded.remove(name);
        }
        catalog.remove(ResourceKind.TYPE, name);
    }

    @Override
    public void close() {
        if (storage != null) {
            storage.close();
        }
    }
}
