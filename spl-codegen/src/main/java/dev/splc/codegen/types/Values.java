package dev.splc.codegen.types;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.splc.codegen.syntax.Helpers;
import dev.splc.codegen.syntax.JavaExpr;
import dev.splc.codegen.syntax.Lines;
import dev.splc.frontend.type.Primitive;
import dev.splc.frontend.type.TupleType;
import dev.splc.frontend.type.Type;
import dev.splc.runtime.number.Decimal64s;
import dev.splc.runtime.value.RString;
import java.util.List;

/** Default values and copies of any type. */
public final class Values {
    static final AnnotationSpec UNCHECKED = AnnotationSpec.builder(SuppressWarnings.class)
            .addMember("value", "$S", "unchecked")
            .build();

    private static final JavaExpr VALUE = JavaExpr.of("value");

    private final JavaTypes types;

    Values(JavaTypes types) {
        this.types = types;
    }

    /** A default value, which the receiver owns. */
    public JavaExpr defaultValue(Type type) {
        TypeName typeName = types.typeName(type);
        if (type instanceof Type.CollectionType) {
            return JavaExpr.create(typeName, List.of(types.descriptors().exact(type)));
        } else if (type instanceof TupleType || type == Primitive.BLOB) {
            return JavaExpr.create(typeName, List.of());
        } else if (type instanceof Type.OptionalType) {
            return JavaExpr.of("null").castTo(typeName);
        } else if (Carriers.isRString(type)) {
            return JavaExpr.of("$T.EMPTY", RString.class);
        } else if (Carriers.isDecimalInLong(type)) {
            return JavaExpr.of("$T.ZERO", Decimal64s.class);
        }
        return switch (Carriers.of(type)) {
            case BOOLEAN -> JavaExpr.of("false");
            case INT -> JavaExpr.of("0");
            case LONG -> JavaExpr.of("0L");
            case FLOAT -> JavaExpr.of("0.0f");
            case DOUBLE -> JavaExpr.of("0.0");
            case OBJECT -> types.descriptors().of(type).call("defaultValue");
        };
    }

    /** A deep copy; the value itself if nothing in it can change. */
    public JavaExpr copy(Type type, JavaExpr value) {
        if (!Carriers.isChangeable(type)) {
            return value;
        } else if (!(type instanceof Type.OptionalType)) {
            return value.call("copy");
        }
        TypeName typeName = types.typeName(type);
        return types.helpers().call("copyOptional", typeName, List.of(value), () -> Helpers.method(typeName)
                .addParameter(typeName, "value")
                .addStatement("return value == null ? null : value.copy()"));
    }

    /**
     * Gives a value the static type of its carrier, if it may have a wider or a boxed one. A cast would draw a warning
     * wherever javac has inferred the right type already.
     */
    public JavaExpr asCarrier(Type type, JavaExpr value) {
        TypeName typeName = types.typeName(type);
        String name = "as" + (typeName.isPrimitive() ? Carriers.of(type).suffix() : "_" + Carriers.word(type));
        return types.helpers().call(name, typeName, List.of(value), () -> {
            MethodSpec.Builder method = Helpers.method(typeName);
            if (typeName.isPrimitive()) {
                return method.addParameter(typeName, "value")
                        .addCode(new Lines().returning(VALUE).build());
            }
            if (typeName instanceof ParameterizedTypeName) {
                method.addAnnotation(UNCHECKED);
            }
            return method.addParameter(Object.class, "value")
                    .addCode(new Lines().returning(VALUE.castTo(typeName)).build());
        });
    }
}
