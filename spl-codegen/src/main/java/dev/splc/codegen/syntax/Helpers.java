package dev.splc.codegen.syntax;

import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Static methods that are written once for a program, when first needed. */
public final class Helpers {
    private static final int CLASS_CAPACITY = 10_000;
    private static final int USUAL_WEIGHT = 20;

    private final ClassSeries classes;
    private final Map<List<Object>, ClassSeries.Member> known = new HashMap<>();

    public Helpers(String javaPackage) {
        classes = new ClassSeries(javaPackage, "Helpers", CLASS_CAPACITY);
    }

    /** Calls the method with this hint and key, which the supplier writes if it is new. */
    public JavaExpr call(String hint, Object key, List<JavaExpr> arguments, Supplier<MethodSpec.Builder> method) {
        List<Object> identity = List.of(hint, key);
        ClassSeries.Member member = known.get(identity);
        if (member == null) {
            member = add(hint, USUAL_WEIGHT, method.get());
            known.put(identity, member);
        }
        return member.call(arguments);
    }

    public ClassSeries.Member add(String hint, int weight, MethodSpec.Builder method) {
        ClassSeries.Member member = classes.reserve(hint, weight);
        classes.addMethod(member, method);
        return member;
    }

    /** A method that is named when it is added. */
    public static MethodSpec.Builder method(TypeName result) {
        return MethodSpec.methodBuilder("unnamed").returns(result);
    }

    public List<TypeSpec> build() {
        return classes.build();
    }
}
