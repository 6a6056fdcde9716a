package dev.splc.codegen.syntax;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.lang.model.element.Modifier;

/** Classes of static members, {@code Name}, {@code Name2} and so on, each small enough for the JVM. */
public final class ClassSeries {
    private final String javaPackage;
    private final String name;
    private final int capacity;
    private final Names names = new Names();
    private final Map<ClassName, TypeSpec.Builder> classes = new LinkedHashMap<>();
    private int used;

    /** The name of a member. */
    public record Member(ClassName owner, String name) {
        public JavaExpr call(List<JavaExpr> arguments) {
            return JavaExpr.callStatic(owner, name, arguments);
        }
    }

    /** The capacity of each class is in the unit in which its members are weighed. */
    public ClassSeries(String javaPackage, String name, int capacity) {
        this.javaPackage = javaPackage;
        this.name = name;
        this.capacity = capacity;
    }

    /** Finds room and a name for a member that is added later. */
    public Member reserve(String hint, int weight) {
        if (classes.isEmpty() || (used > 0 && used + weight > capacity)) {
            ClassName next = className(classes.size() + 1);
            classes.put(
                    next,
                    TypeSpec.classBuilder(next)
                            .addModifiers(Modifier.FINAL)
                            .addMethod(MethodSpec.constructorBuilder()
                                    .addModifiers(Modifier.PRIVATE)
                                    .build()));
            used = 0;
        }
        used += weight;
        return new Member(className(classes.size()), names.fresh(hint));
    }

    public void addMethod(Member member, MethodSpec.Builder method) {
        // Renaming resets the return type.
        TypeName result = method.build().returnType();
        builder(member)
                .addMethod(method.setName(member.name())
                        .returns(result)
                        .addModifiers(Modifier.STATIC)
                        .build());
    }

    /** Adds a constant. Its initializer may use the constants added before it. */
    public JavaExpr addField(String hint, int weight, TypeName type, JavaExpr initializer) {
        Member member = reserve(hint, weight);
        builder(member)
                .addField(FieldSpec.builder(type, member.name(), Modifier.STATIC, Modifier.FINAL)
                        .initializer(initializer.code())
                        .build());
        return JavaExpr.of("$T.$L", member.owner(), member.name());
    }

    public List<TypeSpec> build() {
        return classes.values().stream().map(TypeSpec.Builder::build).toList();
    }

    private TypeSpec.Builder builder(Member member) {
        return Objects.requireNonNull(classes.get(member.owner()));
    }

    private ClassName className(int number) {
        return ClassName.get(javaPackage, number == 1 ? name : name + number);
    }
}
