package dev.splc.codegen.expression;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import dev.splc.codegen.syntax.JavaExpr;
import dev.splc.codegen.syntax.Lines;
import dev.splc.frontend.ir.Expr;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Statements that put many values into one object, split into parts if they are too many for one method. */
final class Filling {
    /** Writes the statement that evaluates some expressions and stores them in the target. */
    @FunctionalInterface
    interface Writer {
        CodeBlock write(Expressions expressions, JavaExpr target);
    }

    private record Entry(List<Expr> values, Writer writer) {}

    private final Expressions expressions;
    private final TypeName targetType;
    private final List<Entry> entries = new ArrayList<>();

    Filling(Expressions expressions, TypeName targetType) {
        this.expressions = expressions;
        this.targetType = targetType;
    }

    void add(List<Expr> values, Writer writer) {
        entries.add(new Entry(values, writer));
    }

    /** The target must be harmless to evaluate again. */
    CodeBlock into(JavaExpr target) {
        List<List<Entry>> runs =
                Sizes.runs(entries, entry -> expressions.sizes().ofEntries(entry.values()));
        Lines lines = new Lines();
        for (List<Entry> run : runs) {
            List<Expr> values =
                    run.stream().flatMap(entry -> entry.values().stream()).toList();
            Optional<Scope.Captures> captures =
                    runs.size() > 1 ? expressions.scope().capturesOf(values, expressions.types()) : Optional.empty();
            if (captures.isPresent()) {
                lines.run(part(run, captures.get(), target));
            } else {
                run.forEach(entry -> lines.add(entry.writer().write(expressions, target)));
            }
        }
        return lines.build();
    }

    /** An expression that makes the object, fills it and gives it. */
    JavaExpr intoNew(JavaExpr creation) {
        Lines lines = new Lines();
        JavaExpr target = lines.declare(targetType, expressions.scope().name("made"), creation);
        return JavaExpr.after(lines.add(into(target)), target);
    }

    private JavaExpr part(List<Entry> run, Scope.Captures captures, JavaExpr target) {
        String name = expressions.scope().name("target");
        List<ParameterSpec> parameters = new ArrayList<>(captures.parameters());
        parameters.add(ParameterSpec.builder(targetType, name).build());
        List<JavaExpr> arguments = new ArrayList<>(captures.arguments());
        arguments.add(target);
        Expressions inside = expressions.within(captures.inside());
        Lines body = new Lines().add(expressions.locate(run.get(0).values().get(0)));
        run.forEach(entry -> body.add(entry.writer().write(inside, JavaExpr.of("$L", name))));
        return expressions.scope().parts().add(TypeName.VOID, parameters, arguments, body.build());
    }
}
