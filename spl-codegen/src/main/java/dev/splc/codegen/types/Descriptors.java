package dev.splc.codegen.types;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.TypeVariableName;
import com.palantir.javapoet.WildcardTypeName;
import dev.splc.codegen.syntax.ClassSeries;
import dev.splc.codegen.syntax.Helpers;
import dev.splc.codegen.syntax.JavaExpr;
import dev.splc.codegen.syntax.StringLiterals;
import dev.splc.frontend.type.Primitive;
import dev.splc.frontend.type.TupleType;
import dev.splc.frontend.type.Type;
import dev.splc.runtime.collection.ListType;
import dev.splc.runtime.collection.MapType;
import dev.splc.runtime.collection.SetType;
import dev.splc.runtime.number.Complex128Type;
import dev.splc.runtime.number.Complex32Type;
import dev.splc.runtime.number.Complex64Type;
import dev.splc.runtime.number.Decimal128Type;
import dev.splc.runtime.number.Decimal32Type;
import dev.splc.runtime.number.Decimal64Type;
import dev.splc.runtime.number.Float128Type;
import dev.splc.runtime.number.Int128Type;
import dev.splc.runtime.number.UInt128Type;
import dev.splc.runtime.time.TimestampType;
import dev.splc.runtime.value.BlobType;
import dev.splc.runtime.value.BooleanType;
import dev.splc.runtime.value.BoundedRStringType;
import dev.splc.runtime.value.EnumType;
import dev.splc.runtime.value.Float32Type;
import dev.splc.runtime.value.Float64Type;
import dev.splc.runtime.value.IntType;
import dev.splc.runtime.value.LongType;
import dev.splc.runtime.value.OptionalType;
import dev.splc.runtime.value.RStringType;
import dev.splc.runtime.value.UStringType;
import dev.splc.runtime.value.ValueType;
import dev.splc.runtime.value.XmlType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The run-time descriptors of types. One that the run time lacks is a constant, declared after those it is made of. */
public final class Descriptors {
    private static final int CLASS_CAPACITY = 2000;

    private final JavaTypes types;
    private final ClassSeries classes;
    private final Map<Type, JavaExpr> fields = new HashMap<>();
    private final Map<Type, JavaExpr> listViews = new HashMap<>();

    Descriptors(String javaPackage, JavaTypes types) {
        this.types = types;
        this.classes = new ClassSeries(javaPackage, "Types", CLASS_CAPACITY);
    }

    /** The descriptor as a {@code ValueType} of exactly the type's boxed carrier. */
    public JavaExpr of(Type type) {
        JavaExpr exact = exact(type);
        if (!(type instanceof Type.ListType)) {
            return exact;
        }
        // A ListType describes any SplList, whereas the generated code names the subclass.
        return listViews.computeIfAbsent(
                type, key -> classes.addField("listValue", 1, types.generic(ValueType.class, type), narrowed(exact)));
    }

    /** The descriptor with the static type of its own class. */
    JavaExpr exact(Type type) {
        if (type instanceof Primitive primitive) {
            return builtIn(primitive);
        } else if (type instanceof Type.XmlType) {
            return instance(XmlType.class);
        }
        JavaExpr field = fields.get(type);
        if (field == null) {
            List<JavaExpr> arguments = constructorArguments(type);
            TypeName descriptorClass = descriptorClass(type);
            int weight = type instanceof TupleType ? 2 * arguments.size() : arguments.size() + 1;
            field = classes.addField(
                    Carriers.word(type) + "Type", weight, descriptorClass, JavaExpr.create(descriptorClass, arguments));
            fields.put(type, field);
        }
        return field;
    }

    List<TypeSpec> build() {
        return classes.build();
    }

    private TypeName descriptorClass(Type type) {
        if (type instanceof Type.ListType list) {
            return types.generic(ListType.class, list.element());
        } else if (type instanceof Type.SetType set) {
            return types.generic(SetType.class, set.element());
        } else if (type instanceof Type.MapType map) {
            return types.generic(MapType.class, map.key(), map.value());
        } else if (type instanceof Type.OptionalType optional) {
            return types.generic(OptionalType.class, optional.value());
        } else if (type instanceof TupleType) {
            return types.generic(dev.splc.runtime.value.TupleType.class, type);
        }
        return ClassName.get(type instanceof Type.EnumType ? EnumType.class : BoundedRStringType.class);
    }

    private List<JavaExpr> constructorArguments(Type type) {
        List<JavaExpr> arguments = new ArrayList<>();
        if (type instanceof Type.CollectionType collection) {
            arguments.add(of(collection.element()));
            if (type instanceof Type.MapType map) {
                arguments.add(of(map.value()));
            }
            if (collection.bound() != Type.UNBOUNDED) {
                arguments.add(JavaExpr.of("$L", collection.bound()));
            }
        } else if (type instanceof TupleType tuple) {
            arguments.add(types.values().defaultValue(tuple));
            List<JavaExpr> names =
                    tuple.names().stream().map(StringLiterals::of).toList();
            arguments.add(JavaExpr.of("new $T[] {$L}", String.class, JavaExpr.join(names)));
            tuple.attributes().forEach(attribute -> arguments.add(exact(attribute.type())));
        } else if (type instanceof Type.OptionalType optional) {
            arguments.add(of(optional.value()));
        } else if (type instanceof Type.EnumType enumeration) {
            enumeration.values().forEach(name -> arguments.add(StringLiterals.of(name)));
        } else {
            arguments.add(JavaExpr.of("$L", ((Type.BoundedString) type).bound()));
        }
        return arguments;
    }

    private JavaExpr narrowed(JavaExpr listDescriptor) {
        TypeVariableName list = TypeVariableName.get("L");
        ClassName descriptor = ClassName.get(ValueType.class);
        TypeName result = ParameterizedTypeName.get(descriptor, list);
        return types.helpers().call("narrow", "", List.of(listDescriptor), () -> Helpers.method(result)
                .addAnnotation(Values.UNCHECKED)
                .addTypeVariable(list)
                .addParameter(ParameterizedTypeName.get(descriptor, WildcardTypeName.subtypeOf(Object.class)), "type")
                .addStatement("return ($T) type", result));
    }

    private static JavaExpr builtIn(Primitive type) {
        return switch (type) {
            case INT8, INT16, INT32, UINT8, UINT16, UINT32 -> JavaExpr.of("$T.$L", IntType.class, type.name());
            case INT64, UINT64 -> JavaExpr.of("$T.$L", LongType.class, type.name());
            case BOOLEAN -> instance(BooleanType.class);
            case INT128 -> instance(Int128Type.class);
            case UINT128 -> instance(UInt128Type.class);
            case FLOAT32 -> instance(Float32Type.class);
            case FLOAT64 -> instance(Float64Type.class);
            case FLOAT128 -> instance(Float128Type.class);
            case DECIMAL32 -> instance(Decimal32Type.class);
            case DECIMAL64 -> instance(Decimal64Type.class);
            case DECIMAL128 -> instance(Decimal128Type.class);
            case COMPLEX32 -> instance(Complex32Type.class);
            case COMPLEX64 -> instance(Complex64Type.class);
            case COMPLEX128 -> instance(Complex128Type.class);
            case TIMESTAMP -> instance(TimestampType.class);
            case RSTRING -> instance(RStringType.class);
            case USTRING -> instance(UStringType.class);
            case BLOB -> instance(BlobType.class);
            case VOID -> throw new IllegalArgumentException("void has no values");
        };
    }

    private static JavaExpr instance(Class<?> descriptor) {
        return JavaExpr.of("$T.INSTANCE", descriptor);
    }
}
