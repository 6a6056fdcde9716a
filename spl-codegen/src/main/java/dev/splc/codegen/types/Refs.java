package dev.splc.codegen.types;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.splc.codegen.syntax.JavaExpr;
import dev.splc.codegen.syntax.Lines;
import dev.splc.frontend.type.Type;
import dev.splc.runtime.value.Ref;
import java.util.List;
import javax.lang.model.element.Modifier;

/** The references through which a callee reads and replaces an argument. */
public final class Refs {
    private final JavaTypes types;

    Refs(JavaTypes types) {
        this.types = types;
    }

    public TypeName typeName(Type type) {
        Carriers.Kind kind = Carriers.of(type);
        return kind == Carriers.Kind.OBJECT
                ? types.generic(Ref.class, type)
                : ClassName.get(Ref.class).peerClass(kind.suffix() + "Ref");
    }

    /** A reference that holds the value itself. */
    public JavaExpr cell(Type type, JavaExpr value) {
        return Carriers.of(type) == Carriers.Kind.OBJECT
                ? JavaExpr.of("$T.<$T>of($L)", Ref.class, types.typeName(type), value)
                : JavaExpr.create(typeName(type), List.of(value));
    }

    /** A reference that evaluates {@code read} at each use, and runs {@code store} with a parameter of that name. */
    public JavaExpr view(Type type, JavaExpr read, String parameter, CodeBlock store) {
        String suffix = Carriers.of(type).suffix();
        TypeName carrier = types.typeName(type);
        TypeSpec view = TypeSpec.anonymousClassBuilder("")
                .superclass(typeName(type))
                .addMethod(accessor("get" + suffix, new Lines().returning(read).build())
                        .returns(carrier)
                        .build())
                .addMethod(accessor("set" + suffix, store)
                        .addParameter(carrier, parameter)
                        .build())
                .build();
        return JavaExpr.of("$L", view);
    }

    private static MethodSpec.Builder accessor(String name, CodeBlock body) {
        return MethodSpec.methodBuilder(name)
                .addAnnotation(Override.class)
                .addModifiers(Modifier.PUBLIC)
                .addCode(body);
    }
}
