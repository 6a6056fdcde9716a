package dev.splc.codegen.types;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.splc.codegen.spi.JavaCode;
import dev.splc.codegen.syntax.Helpers;
import dev.splc.codegen.syntax.JavaExpr;
import dev.splc.frontend.ast.BinaryOperator;
import dev.splc.frontend.type.Primitive;
import dev.splc.frontend.type.TupleType;
import dev.splc.frontend.type.Type;
import dev.splc.runtime.collection.ObjectList;
import dev.splc.runtime.collection.SplMap;
import dev.splc.runtime.collection.SplSet;
import dev.splc.runtime.number.Complex128;
import dev.splc.runtime.number.Complex32;
import dev.splc.runtime.number.Complex64;
import dev.splc.runtime.number.Decimal128;
import dev.splc.runtime.number.Float128;
import dev.splc.runtime.number.Int128;
import dev.splc.runtime.time.Timestamp;
import dev.splc.runtime.value.Blob;
import dev.splc.runtime.value.RString;
import dev.splc.runtime.value.Tuple;
import dev.splc.runtime.value.Xml;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The Java for the types of one program. It collects the classes that the code it gives refers to. */
public final class JavaTypes implements JavaCode {
    private final boolean floatDivisionByZeroFails;
    private final Helpers helpers;
    private final Descriptors descriptors;
    private final TupleClasses tuples;
    private final Specialisations specialisations;

    public JavaTypes(String javaPackage, boolean floatDivisionByZeroFails) {
        this.floatDivisionByZeroFails = floatDivisionByZeroFails;
        helpers = new Helpers(javaPackage);
        descriptors = new Descriptors(javaPackage, this);
        tuples = new TupleClasses(javaPackage, this);
        specialisations = new Specialisations(javaPackage, this);
    }

    @Override
    public TypeName typeName(Type type) {
        Carriers.Kind kind = Carriers.of(type);
        if (kind != Carriers.Kind.OBJECT) {
            return kind.typeName();
        } else if (type instanceof TupleType tuple) {
            return tuples.className(tuple);
        } else if (type instanceof Type.ListType list) {
            Carriers.Kind element = Carriers.of(list.element());
            return element == Carriers.Kind.OBJECT
                    ? generic(ObjectList.class, list.element())
                    : ClassName.get(ObjectList.class).peerClass(element.suffix() + "List");
        } else if (type instanceof Type.SetType set) {
            return generic(SplSet.class, set.element());
        } else if (type instanceof Type.MapType map) {
            return generic(SplMap.class, map.key(), map.value());
        } else if (type instanceof Type.OptionalType optional) {
            return typeName(optional.value()).box();
        } else if (type instanceof Primitive primitive) {
            return TypeName.get(carrierClass(primitive));
        }
        return ClassName.get(type instanceof Type.XmlType ? Xml.class : RString.class);
    }

    /** A generic class applied to the boxed carriers of some types. */
    TypeName generic(Class<?> raw, Type... arguments) {
        return ParameterizedTypeName.get(
                ClassName.get(raw),
                Stream.of(arguments).map(argument -> typeName(argument).box()).toArray(TypeName[]::new));
    }

    /** The class behind {@link #typeName}, where a tuple's is the base of the generated ones. */
    public static Class<?> rawClass(Type type) {
        if (type instanceof Type.ListType list) {
            return Carriers.of(list.element()).listClass();
        } else if (type instanceof Type.CollectionType) {
            return type instanceof Type.SetType ? SplSet.class : SplMap.class;
        } else if (Carriers.of(type) != Carriers.Kind.OBJECT) {
            return Carriers.of(type).javaClass();
        } else if (type instanceof Primitive primitive) {
            return carrierClass(primitive);
        } else if (type instanceof TupleType) {
            return Tuple.class;
        }
        return type instanceof Type.XmlType ? Xml.class : RString.class;
    }

    private static Class<?> carrierClass(Primitive type) {
        return switch (type) {
            case INT128, UINT128 -> Int128.class;
            case FLOAT128 -> Float128.class;
            case DECIMAL128 -> Decimal128.class;
            case COMPLEX32 -> Complex32.class;
            case COMPLEX64 -> Complex64.class;
            case COMPLEX128 -> Complex128.class;
            case TIMESTAMP -> Timestamp.class;
            case RSTRING -> RString.class;
            case USTRING -> String.class;
            case BLOB -> Blob.class;
            case VOID -> void.class;
            default -> throw new IllegalArgumentException(type + " has a primitive carrier");
        };
    }

    public Helpers helpers() {
        return helpers;
    }

    public Descriptors descriptors() {
        return descriptors;
    }

    public TupleClasses tuples() {
        return tuples;
    }

    public Values values() {
        return new Values(this);
    }

    public Operators operators() {
        return new Operators(this, floatDivisionByZeroFails);
    }

    public MappedOperators mapped() {
        return new MappedOperators(this);
    }

    public Casts casts() {
        return new Casts(this);
    }

    public CollectionCode collections() {
        return new CollectionCode(this);
    }

    public Refs refs() {
        return new Refs(this);
    }

    Comparisons comparisons() {
        return new Comparisons(this);
    }

    Codecs codecs() {
        return new Codecs(this);
    }

    /** The tuple classes, descriptors and helpers. Nothing may be asked for afterwards. */
    public List<TypeSpec> build() {
        List<TypeSpec> classes = new ArrayList<>(tuples.build());
        classes.addAll(specialisations.build());
        classes.addAll(descriptors.build());
        classes.addAll(helpers.build());
        return classes;
    }

    @Override
    public CodeBlock descriptor(Type type) {
        return descriptors.of(type).operand();
    }

    @Override
    public CodeBlock specialised(Class<?> base, Type type) {
        return specialisations.instance(base, type);
    }

    @Override
    public CodeBlock defaultValue(Type type) {
        return values().defaultValue(type).operand();
    }

    @Override
    public CodeBlock copy(Type type, CodeBlock value) {
        return values().copy(type, JavaExpr.foreign(value)).operand();
    }

    @Override
    public CodeBlock attribute(TupleType type, CodeBlock tuple, int index) {
        return tuples.attribute(type, JavaExpr.foreign(tuple), index).operand();
    }

    @Override
    public CodeBlock binary(BinaryOperator operator, Type type, CodeBlock left, CodeBlock right) {
        return operators()
                .binary(operator, type, JavaExpr.foreign(left), JavaExpr.foreign(right), false)
                .operand();
    }

    @Override
    public CodeBlock sameKey(Type type, CodeBlock left, CodeBlock right) {
        return comparisons()
                .sameKey(type, JavaExpr.foreign(left), JavaExpr.foreign(right))
                .operand();
    }

    @Override
    public CodeBlock hash(Type type, CodeBlock value) {
        return comparisons().hash(type, JavaExpr.foreign(value)).operand();
    }

    @Override
    public CodeBlock compare(Type type, CodeBlock left, CodeBlock right) {
        return comparisons()
                .compare(type, JavaExpr.foreign(left), JavaExpr.foreign(right))
                .operand();
    }

    @Override
    public CodeBlock cast(Type from, Type to, CodeBlock value) {
        return casts().cast(from, to, JavaExpr.foreign(value)).operand();
    }

    @Override
    public CodeBlock writeText(Type type, CodeBlock value, CodeBlock writer) {
        return codecs().write(type, JavaExpr.foreign(value), JavaExpr.foreign(writer))
                .code();
    }

    @Override
    public CodeBlock readText(Type type, CodeBlock reader) {
        return codecs().read(type, JavaExpr.foreign(reader)).operand();
    }

    @Override
    public CodeBlock encode(Type type, CodeBlock value, CodeBlock writer) {
        return codecs().encode(type, JavaExpr.foreign(value), JavaExpr.foreign(writer))
                .code();
    }

    @Override
    public CodeBlock decode(Type type, CodeBlock reader) {
        return codecs().decode(type, JavaExpr.foreign(reader)).operand();
    }
}
