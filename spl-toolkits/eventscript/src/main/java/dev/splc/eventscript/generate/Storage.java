package dev.splc.eventscript.generate;

import dev.splc.eventscript.model.DataType;
import dev.splc.eventscript.model.DataType.Basic;
import dev.splc.eventscript.model.Effect;
import dev.splc.eventscript.model.Script;
import dev.splc.eventscript.model.Value;
import java.util.HashSet;
import java.util.Set;

/** How a script's variables hold their arrays and structures. */
final class Storage {
    private final Set<Value> changedInPlace = new HashSet<>();

    Storage(Script script) {
        for (Effect effect :
                script.effects().stream().flatMap(Effect::flattened).toList()) {
            if (effect instanceof Effect.Assign assign
                    && (storesByField(assign) || !(assign.target() instanceof Value.Variable))) {
                changedInPlace.add(assign.target().root());
            }
        }
    }

    /** Whether it stores an event by copying its fields, so that no object need outlive the event. */
    static boolean storesByField(Effect.Assign assign) {
        return assign.target() instanceof Value.Variable
                && assign.value() instanceof Value.Payload
                && isFlat(assign.value().type());
    }

    static boolean isFlat(DataType type) {
        return type instanceof DataType.Structure structure
                && structure.fields().stream().allMatch(each -> each.type() instanceof Basic);
    }

    /** Whether it is a variable that shares its value with nothing else. */
    boolean isChangedInPlace(Value value) {
        return value instanceof Value.Variable && changedInPlace.contains(value);
    }

    /** Whether it is a variable held as a Java array. Such a value is copied on its way in and out in any case. */
    boolean isJavaArray(Value value) {
        return isChangedInPlace(value)
                && value.type() instanceof DataType.Array array
                && array.element().isNumber();
    }
}
