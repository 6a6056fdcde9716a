package dev.splc.codegen.types;

import com.palantir.javapoet.ClassName;
import dev.splc.codegen.syntax.Helpers;
import dev.splc.codegen.syntax.JavaExpr;
import dev.splc.codegen.syntax.Lines;
import dev.splc.frontend.type.Primitive;
import dev.splc.frontend.type.TupleType;
import dev.splc.frontend.type.Type;
import dev.splc.runtime.SplException;
import dev.splc.runtime.text.TextWriter;
import dev.splc.runtime.time.Timestamp;
import dev.splc.runtime.value.RString;
import dev.splc.runtime.value.StringCasts;
import dev.splc.runtime.xml.TupleXmlReader;
import dev.splc.runtime.xml.TupleXmlWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Every cast that the checker allows. */
public final class Casts {
    private static final JavaExpr VALUE = JavaExpr.of("value");

    private final JavaTypes types;

    Casts(JavaTypes types) {
        this.types = types;
    }

    /** Whether the result of a cast can hold changeable parts of its operand. If not, the receiver owns it. */
    public static boolean sharesParts(Type from, Type to) {
        return Carriers.isChangeable(from) && (Carriers.hasChangeableParts(to) || from.equals(to));
    }

    public JavaExpr cast(Type from, Type to, JavaExpr value) {
        if (from.equals(to) || (from instanceof Type.XmlType && to instanceof Type.XmlType)) {
            return value;
        } else if (to.isString()) {
            return toText(from, to, value);
        } else if (from.isString() && !(to instanceof Type.OptionalType optional && isText(optional.value()))) {
            JavaExpr text = cast(from, Primitive.RSTRING, value);
            if (to instanceof Primitive number && (Carriers.isSmallInteger(number) || Carriers.isBinaryFloat(number))) {
                return JavaExpr.callStatic(
                        StringCasts.class,
                        "to" + Carriers.of(to).suffix(),
                        types.descriptors().exact(to),
                        text);
            }
            return Carriers.unbox(to, types.descriptors().of(to).call("parse", text));
        } else if (to instanceof Type.OptionalType optional) {
            return toOptional(from, optional, value);
        } else if (isComplex(to) || to == Primitive.BLOB || to instanceof Type.CollectionType) {
            return helper(
                    from,
                    to,
                    value,
                    () -> isComplex(to) ? toComplex(from, (Primitive) to) : elementByElement(from, to));
        } else if (to instanceof TupleType tuple) {
            return from instanceof TupleType source
                    ? helper(from, to, value, () -> byName(source, tuple))
                    : JavaExpr.callStatic(
                            TupleXmlReader.class, "read", types.descriptors().exact(to), value);
        } else if (to instanceof Type.XmlType) {
            return JavaExpr.callStatic(TupleXmlWriter.class, "write", value);
        }
        return betweenScalars(from, to, value);
    }

    private JavaExpr betweenScalars(Type from, Type to, JavaExpr value) {
        if (to instanceof Type.EnumType) {
            return types.descriptors()
                    .exact(to)
                    .call("checked", types.collections().limit(from, value));
        } else if (from instanceof Type.EnumType) {
            return cast(Primitive.INT32, to, value);
        } else if (to == Primitive.TIMESTAMP) {
            return JavaExpr.callStatic(Timestamp.class, "ofSeconds", cast(from, Primitive.FLOAT64, value));
        } else if (from == Primitive.TIMESTAMP) {
            return cast(Primitive.FLOAT64, to, value.call("toSeconds"));
        }
        return NumberCasts.cast((Primitive) from, (Primitive) to, value, types.descriptors());
    }

    private JavaExpr toText(Type from, Type to, JavaExpr value) {
        JavaExpr text = toRString(from, value);
        if (to instanceof Type.BoundedString bounded) {
            return text.call("slice", JavaExpr.of("0"), JavaExpr.of("$L", bounded.bound()));
        }
        return to == Primitive.USTRING ? text.call("toString") : text;
    }

    private JavaExpr toRString(Type from, JavaExpr value) {
        if (Carriers.isRString(from)) {
            return value;
        } else if (from == Primitive.USTRING) {
            return JavaExpr.callStatic(RString.class, "of", value);
        } else if (from instanceof Type.EnumType) {
            return types.descriptors().exact(from).call("nameOf", value);
        } else if (Carriers.of(from) == Carriers.Kind.OBJECT) {
            return types.descriptors().of(from).call("toRString", value);
        }
        return helper(from, Primitive.RSTRING, value, () -> {
            Lines lines = new Lines();
            ClassName writer = ClassName.get(TextWriter.class);
            JavaExpr out = lines.declare(writer, "out", JavaExpr.create(writer, List.of()));
            return lines.run(types.codecs().write(from, VALUE, out)).returning(out.call("toRString"));
        });
    }

    private JavaExpr toOptional(Type from, Type.OptionalType to, JavaExpr value) {
        if (!(from instanceof Type.OptionalType optional)) {
            return Carriers.box(to.value(), cast(from, to.value(), value));
        }
        JavaExpr present = toOptional(optional.value(), to, Carriers.unbox(optional.value(), VALUE));
        return helper(from, to, value, () -> new Lines()
                .returning(VALUE.infix("==", "null").choose(JavaExpr.of("null"), present)));
    }

    private Lines toComplex(Type from, Primitive to) {
        Lines lines = new Lines();
        List<JavaExpr> parts;
        Type partType;
        if (from instanceof Type.ListType list) {
            lines.begin("if (value.size() != 2)")
                    .statement(
                            "throw new $T($S + value.size())",
                            SplException.class,
                            "a cast to " + to + " needs 2 numbers, not ")
                    .end();
            partType = list.element();
            parts = Stream.of("0", "1")
                    .map(at -> types.collections().subscript(list, VALUE, JavaExpr.of(at)))
                    .toList();
        } else {
            partType = partOf((Primitive) from);
            parts = List.of(VALUE.call("real"), VALUE.call("imaginary"));
        }
        List<JavaExpr> converted =
                parts.stream().map(part -> cast(partType, partOf(to), part)).toList();
        return lines.returning(JavaExpr.create(types.typeName(to), converted));
    }

    /** Between collections of one kind, or a blob and a list of bytes. */
    private Lines elementByElement(Type from, Type to) {
        CollectionCode collections = types.collections();
        Lines lines = new Lines();
        JavaExpr result =
                lines.declare(types.typeName(to), "result", types.values().defaultValue(to));
        JavaExpr element = cast(elementOf(from), elementOf(to), collections.beginLoop(from, VALUE, "at", lines));
        if (from instanceof Type.MapType source && to instanceof Type.MapType target) {
            JavaExpr mapped =
                    cast(source.value(), target.value(), collections.valueAt(source, VALUE, JavaExpr.of("at")));
            lines.run(collections.put(target, result, element, mapped));
        } else {
            lines.run(
                    to instanceof Type.CollectionType target
                            ? collections.add(target, result, element)
                            : result.call("add", element));
        }
        return lines.end().returning(result);
    }

    private Lines byName(TupleType from, TupleType to) {
        List<JavaExpr> values = new ArrayList<>();
        for (TupleType.Attribute attribute : to.attributes()) {
            int index = from.indexOf(attribute.name());
            values.add(cast(
                    from.attribute(index).type(),
                    attribute.type(),
                    types.tuples().attribute(from, VALUE, index)));
        }
        Lines lines = new Lines();
        if (TupleClasses.hasFullConstructor(to)) {
            return lines.returning(JavaExpr.create(types.typeName(to), values));
        }
        JavaExpr result =
                lines.declare(types.typeName(to), "result", types.values().defaultValue(to));
        for (int i = 0; i < to.size(); i++) {
            lines.assign(types.tuples().attribute(to, result, i), values.get(i));
        }
        return lines.returning(result);
    }

    private JavaExpr helper(Type from, Type to, JavaExpr value, Supplier<Lines> body) {
        return types.helpers()
                .call(
                        Carriers.word(from) + "_to_" + Carriers.word(to),
                        List.of(from, to),
                        List.of(value),
                        () -> Helpers.method(types.typeName(to))
                                .addParameter(types.typeName(from), "value")
                                .addCode(body.get().build()));
    }

    private static Type elementOf(Type type) {
        return type instanceof Type.CollectionType collection ? collection.element() : Primitive.UINT8;
    }

    private static boolean isText(Type type) {
        return type.isString() || type instanceof Type.XmlType;
    }

    private static boolean isComplex(Type type) {
        return type instanceof Primitive primitive && primitive.family() == Primitive.Family.COMPLEX;
    }

    private static Primitive partOf(Primitive complex) {
        return Primitive.valueOf("FLOAT" + complex.bits());
    }
}
