package dev.splc.json.generate;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.splc.codegen.spi.JavaCode;
import dev.splc.frontend.type.TupleType;
import dev.splc.frontend.type.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javax.lang.model.element.Modifier;

/** A generated class that gains a method for each collection type that it meets. */
final class ClassDraft {
    /** Keeps methods small enough for the JVM to load and to compile. */
    static final int ATTRIBUTES_PER_METHOD = 32;

    final TypeSpec.Builder owner;
    final JavaCode java;

    private final Map<Type, String> methods = new HashMap<>();

    ClassDraft(TypeSpec.Builder owner, JavaCode java) {
        this.owner = owner;
        this.java = java;
    }

    /** The name of the method for a type, which the writer is given to complete if it is new. */
    String methodFor(Type type, Consumer<MethodSpec.Builder> writer) {
        String name = methods.get(type);
        if (name == null) {
            name = "collection" + (methods.size() + 1);
            methods.put(type, name);
            MethodSpec.Builder method = MethodSpec.methodBuilder(name).addModifiers(Modifier.PRIVATE);
            writer.accept(method);
            owner.addMethod(method.build());
        }
        return name;
    }

    void extend(Class<?> base, Type type) {
        owner.superclass(ParameterizedTypeName.get(
                ClassName.get(base), java.typeName(type).box()));
    }

    /** The {@code Int} of {@code addInt}; empty for a type that is carried by an object. */
    String carrierWord(Type type) {
        TypeName carrier = java.typeName(type);
        String word = carrier.toString();
        return carrier.isPrimitive() ? Character.toUpperCase(word.charAt(0)) + word.substring(1) : "";
    }

    static MethodSpec.Builder override(String name, Modifier access) {
        return MethodSpec.methodBuilder(name).addAnnotation(Override.class).addModifiers(access);
    }

    static <T> List<List<T>> chunks(List<T> items) {
        List<List<T>> chunks = new ArrayList<>();
        for (int from = 0; from < items.size(); from += ATTRIBUTES_PER_METHOD) {
            chunks.add(items.subList(from, Math.min(items.size(), from + ATTRIBUTES_PER_METHOD)));
        }
        return chunks;
    }

    static List<Integer> allAttributes(TupleType type) {
        return IntStream.range(0, type.size()).boxed().toList();
    }
}
