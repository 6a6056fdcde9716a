package dev.splc.vail.builtin;

import dev.splc.vail.data.Condition;
import dev.splc.vail.data.DataErrors;
import dev.splc.vail.data.QueryOperator;
import dev.splc.vail.data.Select;
import dev.splc.vail.engine.Execution;
import dev.splc.vail.resource.Names;
import dev.splc.vail.resource.ResourceKind;
import dev.splc.vail.resource.TypeDefinition;
import dev.splc.vail.value.Conversions;
import dev.splc.vail.value.ResourceReference;
import dev.splc.vail.value.VailError;
import dev.splc.vail.value.Values;
import org.jspecify.annotations.Nullable;

/** The procedures of Utils that deal in references to instances. */
public final class ResourceProcedures {
    private static final String ID = "_id";

    private ResourceProcedures() {}

    @BuiltIn(
            value = "Utils.buildResourceRef(resourceType, instance)",
            doc =
                    "The String `/TYPE/ID`. The id is the instance's natural key if that is one property, the name of a system resource, and otherwise `_id`.")
    public static String buildResourceRef(
            Execution execution, @Nullable Object resourceType, @Nullable Object instance) {
        return reference(execution, resourceType, instance).toString();
    }

    @BuiltIn(
            value = "Utils.buildResourceRefMap(resourceType, instance)",
            doc = "The same reference as `{resource, resourceId}`.")
    public static Object buildResourceRefMap(
            Execution execution, @Nullable Object resourceType, @Nullable Object instance) {
        return reference(execution, resourceType, instance).toObject();
    }

    @BuiltIn(value = "Utils.get(ref)", doc = "The instance that a reference names, or null.")
    public static @Nullable Object get(Execution execution, @Nullable Object ref) {
        ResourceReference reference = Conversions.toReference(ref);
        String type = execution.resolve(ResourceKind.TYPE, reference.resource());
        String id = type.equals("topics") ? Names.topicIn(null, reference.resourceId()) : reference.resourceId();
        Condition identity = Condition.compare(idProperty(execution, type), QueryOperator.EQUAL, id);
        return execution.select(Select.from(type).shape(Select.Shape.ONE).where(identity));
    }

    private static ResourceReference reference(
            Execution execution, @Nullable Object resourceType, @Nullable Object instance) {
        String type = execution.resolve(ResourceKind.TYPE, resourceType);
        String property = idProperty(execution, type);
        Object id = Values.asObject(instance, "the instance of a reference").get(property);
        if (id == null) {
            throw new VailError(VailError.ARGUMENT, "a reference to an instance of " + type + " needs its " + property);
        }
        String resource = Names.withoutSystem(type);
        return new ResourceReference(
                resource, resource.equals("topics") ? Values.text(id).replaceFirst("^/", "") : Values.text(id));
    }

    private static String idProperty(Execution execution, String name) {
        if (Names.withoutSystem(name).equals("users")) {
            return "username";
        }
        if (Names.isSystemType(name)) {
            return "name";
        }
        TypeDefinition type = execution.engine().catalog().type(name);
        if (type == null) {
            throw new VailError(DataErrors.UNKNOWN_TYPE, "there is no type " + name);
        }
        return type.naturalKey().size() == 1 ? type.naturalKey().get(0) : ID;
    }
}
