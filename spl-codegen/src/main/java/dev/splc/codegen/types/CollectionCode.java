package dev.splc.codegen.types;

import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.splc.codegen.syntax.Helpers;
import dev.splc.codegen.syntax.JavaExpr;
import dev.splc.codegen.syntax.Lines;
import dev.splc.frontend.type.Primitive;
import dev.splc.frontend.type.Type;
import dev.splc.runtime.OutOfLine;
import dev.splc.runtime.value.Integers;
import dev.splc.runtime.value.UStrings;
import java.util.List;

/** Making, reading and changing lists, sets and maps, and the subscripts of strings and blobs. Nothing is copied. */
public final class CollectionCode {
    private static final JavaExpr MAP = JavaExpr.of("map");
    private static final JavaExpr KEY = JavaExpr.of("key");
    private static final JavaExpr VALUE = JavaExpr.of("value");

    private final JavaTypes types;

    CollectionCode(JavaTypes types) {
        this.types = types;
    }

    /** A new collection of a few elements; for a map, of keys and values in turn. */
    public JavaExpr of(Type.CollectionType type, List<JavaExpr> items) {
        if (items.isEmpty()) {
            return types.values().defaultValue(type);
        }
        return types.helpers().call(Carriers.word(type) + "Of", List.of(type, items.size()), items, () -> {
            MethodSpec.Builder method = Helpers.method(types.typeName(type));
            Lines lines = new Lines();
            JavaExpr result =
                    lines.declare(types.typeName(type), "result", types.values().defaultValue(type));
            for (int i = 0; i < items.size(); i++) {
                JavaExpr item = JavaExpr.of("item$L", i);
                boolean isValue = type instanceof Type.MapType && i % 2 == 1;
                method.addParameter(
                        types.typeName(isValue ? ((Type.MapType) type).value() : type.element()), "item" + i);
                if (isValue) {
                    lines.run(put((Type.MapType) type, result, JavaExpr.of("item$L", i - 1), item));
                } else if (!(type instanceof Type.MapType)) {
                    lines.run(add(type, result, item));
                }
            }
            return method.addCode(lines.returning(result).build());
        });
    }

    /** Adds to a list or a set. */
    public JavaExpr add(Type.CollectionType type, JavaExpr collection, JavaExpr element) {
        return collection.call(
                type instanceof Type.ListType
                        ? "add" + Carriers.of(type.element()).suffix()
                        : "add",
                element);
    }

    /** An element of a list, string or blob by its {@link #position}, or a map's value by its key. */
    public JavaExpr subscript(Type type, JavaExpr target, JavaExpr index) {
        if (type instanceof Type.ListType list) {
            return target.call("get" + Carriers.of(list.element()).suffix(), index);
        } else if (type instanceof Type.MapType map) {
            return types.helpers()
                    .call("lookUp", map, List.of(target, index), () -> keyed(map, types.typeName(map.value()))
                            .addCode(new Lines()
                                    .returning(valueAt(map, MAP, requireSlot(MAP, KEY)))
                                    .build()));
        } else if (type == Primitive.USTRING) {
            return JavaExpr.callStatic(UStrings.class, "at", target, index);
        }
        return target.call(type == Primitive.BLOB ? "get" : "at", index);
    }

    /** As {@link #subscript}, for an element that is about to be changed in place. */
    public JavaExpr subscriptForUpdate(Type type, JavaExpr target, JavaExpr index) {
        boolean mayGrow = type instanceof Type.ListType list
                && list.bound() != Type.UNBOUNDED
                && Carriers.isChangeable(list.element());
        return mayGrow ? target.call("getForUpdate", index) : subscript(type, target, index);
    }

    /** Stores at a subscript that must exist. */
    public JavaExpr replace(Type type, JavaExpr target, JavaExpr index, JavaExpr value) {
        if (type instanceof Type.MapType map) {
            return store("replace", map, List.of(target, index, value), new Lines(), requireSlot(MAP, KEY));
        }
        String suffix =
                type instanceof Type.ListType list ? Carriers.of(list.element()).suffix() : "";
        return target.call("set" + suffix, index, value);
    }

    /** Stores under a key, which is inserted only once the value has been evaluated. */
    public JavaExpr put(Type.MapType type, JavaExpr map, JavaExpr key, JavaExpr value) {
        return store("put", type, List.of(map, key, value), new Lines(), MAP.call("slotForPut", KEY));
    }

    /** As {@link #put}, for a key that may change later, and so is copied if it is new. */
    public JavaExpr putCopyingKey(Type.MapType type, JavaExpr map, JavaExpr key, JavaExpr value) {
        Lines lines = new Lines();
        JavaExpr slot = lines.declare(TypeName.INT, "slot", MAP.call("slotOf", KEY));
        JavaExpr inserted = MAP.call("slotForPut", types.values().copy(type.key(), KEY));
        return store(
                "putCopyingKey",
                type,
                List.of(map, key, value),
                lines,
                slot.infix(">=", "0").choose(slot, inserted));
    }

    public static JavaExpr requireSlot(JavaExpr map, JavaExpr key) {
        return map.call("requireSlot", key);
    }

    public JavaExpr valueAt(Type.MapType type, JavaExpr map, JavaExpr slot) {
        return map.call(Carriers.of(type.value()).prefixed("valueAt"), slot);
    }

    public JavaExpr setValueAt(Type.MapType type, JavaExpr map, JavaExpr slot, JavaExpr value) {
        return map.call("set" + Carriers.of(type.value()).suffix() + "ValueAt", slot, value);
    }

    /** A new list, string or blob that shares nothing. Both ends are {@link #limit}s. */
    public JavaExpr slice(Type type, JavaExpr target, JavaExpr from, JavaExpr to) {
        return type == Primitive.USTRING
                ? JavaExpr.callStatic(UStrings.class, "slice", target, from, to)
                : target.call("slice", from, to);
    }

    /** Whether a list has an element at a {@link #limit}. */
    public JavaExpr hasIndex(JavaExpr index, JavaExpr list) {
        return types.helpers()
                .call("isBelow", "", List.of(index, list.call("size")), () -> Helpers.method(TypeName.BOOLEAN)
                        .addParameter(TypeName.LONG, "index")
                        .addParameter(TypeName.INT, "size")
                        .addStatement("return index >= 0 && index < size"));
    }

    /** An integer as an int subscript; an error if no int holds it. */
    public JavaExpr position(Type type, JavaExpr index) {
        if (Carriers.of(type) == Carriers.Kind.INT && type != Primitive.UINT32) {
            return index;
        }
        String method = type == Primitive.UINT64 ? "unsignedIndex" : "index";
        return JavaExpr.callStatic(Integers.class, method, types.casts().cast(type, Primitive.INT64, index));
    }

    /** An integer as an int or a long, the nearest long if none holds it. */
    public JavaExpr limit(Type type, JavaExpr value) {
        if (!Carriers.isSmallInteger(type)) {
            return types.casts().cast(type, Primitive.FLOAT64, value).castTo(TypeName.LONG);
        } else if (type != Primitive.UINT64) {
            return type == Primitive.UINT32 ? types.casts().cast(type, Primitive.INT64, value) : value;
        }
        return types.helpers().call("saturate", "", List.of(value), () -> Helpers.method(TypeName.LONG)
                .addParameter(TypeName.LONG, "unsigned")
                .addStatement("return unsigned < 0 ? $T.MAX_VALUE : unsigned", Long.class));
    }

    /** Opens a loop over a collection or blob that does not change meanwhile, and gives the element or key. */
    public JavaExpr beginLoop(Type type, JavaExpr collection, String counter, Lines lines) {
        JavaExpr at = JavaExpr.of("$L", counter);
        if (type instanceof Type.SetType || type instanceof Type.MapType) {
            lines.begin(
                    "for (int $L = $L; $L >= 0; $L = $L)",
                    at,
                    collection.call("firstSlot"),
                    at,
                    at,
                    collection.call("nextSlot", at));
            return collection.call(
                    Carriers.of(((Type.CollectionType) type).element()).prefixed("keyAt"), at);
        }
        lines.begin("for (int $L = 0; $L < $L; $L++)", at, at, collection.call("size"), at);
        return subscript(type, collection, at);
    }

    private JavaExpr store(String name, Type.MapType type, List<JavaExpr> arguments, Lines before, JavaExpr slot) {
        // Inlined, the growing of the table would make the JIT redo the caller's loop.
        return types.helpers().call(name, type, arguments, () -> keyed(type, TypeName.VOID)
                .addAnnotation(OutOfLine.class)
                .addParameter(types.typeName(type.value()), "value")
                .addCode(before.run(setValueAt(type, MAP, slot, VALUE)).build()));
    }

    private MethodSpec.Builder keyed(Type.MapType type, TypeName result) {
        return Helpers.method(result)
                .addParameter(types.typeName(type), "map")
                .addParameter(types.typeName(type.key()), "key");
    }
}
