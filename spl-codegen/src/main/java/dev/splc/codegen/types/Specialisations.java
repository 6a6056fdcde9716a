package dev.splc.codegen.types;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.TypeSpec;
import dev.splc.codegen.spi.Specialiser;
import dev.splc.frontend.type.Type;
import dev.splc.runtime.SpecialisedBy;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.lang.model.element.Modifier;

/** The subclasses that toolkits generate for the types of one program. */
final class Specialisations {
    private static final String INSTANCE = "INSTANCE";

    private final String javaPackage;
    private final JavaTypes types;
    private final Map<List<Object>, ClassName> names = new HashMap<>();
    private final List<TypeSpec> classes = new ArrayList<>();

    Specialisations(String javaPackage, JavaTypes types) {
        this.javaPackage = javaPackage;
        this.types = types;
    }

    CodeBlock instance(Class<?> base, Type type) {
        List<Object> key = List.of(base, type);
        ClassName name = names.get(key);
        if (name == null) {
            name = ClassName.get(javaPackage, base.getSimpleName() + "_" + (names.size() + 1));
            names.put(key, name);
            TypeSpec.Builder subclass = TypeSpec.classBuilder(name).addModifiers(Modifier.FINAL);
            specialiserOf(base).specialise(subclass, type, types);
            classes.add(subclass.addField(FieldSpec.builder(name, INSTANCE, Modifier.STATIC, Modifier.FINAL)
                            .initializer("new $T()", name)
                            .build())
                    .build());
        }
        return CodeBlock.of("$T.$N", name, INSTANCE);
    }

    List<TypeSpec> build() {
        return List.copyOf(classes);
    }

    private static Specialiser specialiserOf(Class<?> base) {
        String name = Objects.requireNonNull(base.getAnnotation(SpecialisedBy.class), base + " has no @SpecialisedBy")
                .value();
        try {
            return Class.forName(name, true, base.getClassLoader())
                    .asSubclass(Specialiser.class)
                    .getConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException e) {
            throw new IllegalArgumentException("cannot create " + name + ", the specialiser of " + base.getName(), e);
        }
    }
}
