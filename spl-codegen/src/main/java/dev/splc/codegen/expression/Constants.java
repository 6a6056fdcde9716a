package dev.splc.codegen.expression;

import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.splc.codegen.ownership.Need;
import dev.splc.codegen.ownership.Ownership;
import dev.splc.codegen.ownership.Passing;
import dev.splc.codegen.syntax.ClassSeries;
import dev.splc.codegen.syntax.Helpers;
import dev.splc.codegen.syntax.JavaExpr;
import dev.splc.codegen.syntax.Names;
import dev.splc.codegen.types.Carriers;
import dev.splc.codegen.types.JavaTypes;
import dev.splc.frontend.ir.Expr;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The constants that are objects. Each is made once, and frozen. */
final class Constants {
    private static final int FIELD_WEIGHT = 2;

    private final ClassSeries classes;
    private final JavaTypes types;
    private final Ownership ownership;
    private final Map<List<Object>, JavaExpr> fields = new HashMap<>();

    Constants(String javaPackage, JavaTypes types, Passing passing) {
        this.classes = new ClassSeries(javaPackage, "Constants", 2 * Sizes.BUDGET);
        this.types = types;
        this.ownership = Ownership.ofConstants(passing);
    }

    /** The field that holds the value of a constant expression. */
    JavaExpr fieldFor(Expr constant, ProgramEmitter program) {
        Parts parts = (result, parameters, arguments, body) -> types.helpers()
                .add(
                        "part",
                        Sizes.BUDGET,
                        Helpers.method(result).addParameters(parameters).addCode(body))
                .call(arguments);
        Scope.Owner owner = new Scope.Owner(ownership, new Names()::fresh, JavaExpr.of("null"), null, Map.of(), null);
        Sizes sizes = new Sizes(expr -> false, false);
        int weight = sizes.of(constant) + FIELD_WEIGHT;
        JavaExpr value = new Expressions(program, new Scope(owner, parts), sizes).emit(constant, Need.KEEP);
        TypeName type = types.typeName(constant.type());
        return fields.computeIfAbsent(
                List.of(type, value.code().toString()),
                key -> classes.addField(Carriers.word(constant.type()), weight, type, value));
    }

    List<TypeSpec> build() {
        return classes.build();
    }
}
