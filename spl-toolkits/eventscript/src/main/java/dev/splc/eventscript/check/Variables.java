package dev.splc.eventscript.check;

import dev.splc.eventscript.model.DataType;
import dev.splc.eventscript.model.Value;
import dev.splc.frontend.source.Span;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The types of the variables. A variable has the narrowest type that holds all that is assigned to it; as a use may come
 * before the assignment, the checker makes passes until no type changes.
 */
final class Variables {
    private final Map<String, Known> known = new LinkedHashMap<>();
    private final Set<String> assigned = new LinkedHashSet<>();
    private final Map<String, Known> builtFromFields = new LinkedHashMap<>();
    private int changes;

    /** A type, and the assignment that first gave the variable one. */
    record Known(DataType type, Span origin) {}

    Optional<Known> find(String name) {
        return Optional.ofNullable(known.get(name));
    }

    /** The variables that are assigned somewhere, whether or not a type is known. */
    Set<String> assigned() {
        return assigned;
    }

    void noteAssignment(String name) {
        changes += assigned.add(name) ? 1 : 0;
    }

    /** Makes room in the variable for values of the type, if that is possible. */
    Known widen(String name, DataType type, Span where) {
        Known before = known.get(name);
        Known after = before == null
                ? new Known(type, where)
                : new Known(before.type().join(type).orElse(before.type()), before.origin());
        changes += after.equals(before) ? 0 : 1;
        known.put(name, after);
        return after;
    }

    /** Notes an assignment to a field of a variable that may never be assigned as a whole. */
    void noteField(String name, String field, DataType type, Span where) {
        Known before = builtFromFields.getOrDefault(name, new Known(DataType.Structure.EMPTY, where));
        Map<String, DataType> fields = new LinkedHashMap<>();
        ((DataType.Structure) before.type()).fields().forEach(each -> fields.put(each.name(), each.type()));
        fields.merge(field, type, (first, second) -> first.join(second).orElse(first));
        DataType after = new DataType.Structure(fields.entrySet().stream()
                .map(each -> new DataType.Field(each.getKey(), each.getValue()))
                .toList());
        builtFromFields.put(name, new Known(after, before.origin()));
    }

    /** After a pass, makes a structure of each variable of which only fields are assigned. */
    void adoptFields() {
        builtFromFields.forEach((name, structure) -> {
            if (!assigned.contains(name) && !structure.equals(known.put(name, structure))) {
                changes++;
            }
        });
    }

    int changes() {
        return changes;
    }

    List<Value.Variable> all() {
        return known.entrySet().stream()
                .map(each -> new Value.Variable(each.getValue().type(), each.getKey()))
                .toList();
    }
}
