package dev.splc.vail.generate;

import static dev.splc.vail.generate.Literals.call;
import static dev.splc.vail.generate.Locals.EXECUTION;
import static dev.splc.vail.generate.Locals.GIVEN;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.NameAllocator;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.splc.frontend.source.SourceFile;
import dev.splc.vail.ast.Declaration;
import dev.splc.vail.ast.Expression;
import dev.splc.vail.ast.Statement;
import dev.splc.vail.ast.Word;
import dev.splc.vail.check.Program;
import dev.splc.vail.check.Program.When;
import dev.splc.vail.check.Resolutions;
import dev.splc.vail.check.Variable;
import dev.splc.vail.engine.DeclaredType;
import dev.splc.vail.engine.Engine;
import dev.splc.vail.engine.Execution;
import dev.splc.vail.engine.Parameter;
import dev.splc.vail.engine.Procedure;
import dev.splc.vail.engine.StateAccess;
import dev.splc.vail.engine.rule.Constraint;
import dev.splc.vail.engine.rule.Rule;
import dev.splc.vail.engine.rule.Trigger;
import dev.splc.vail.generate.StatementCode.Yield;
import dev.splc.vail.run.Steps;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** Writes the class of one VAIL file: a method for each body and condition, and {@code define}, which registers them. */
final class FileGenerator {
    static final String DEFINE = "define";

    private final Resolutions resolutions;
    private final ClassName className;
    private final String fileName;
    private final NameAllocator names = new NameAllocator();
    private final List<MethodSpec> methods = new ArrayList<>();
    private final CodeBlock.Builder definitions = CodeBlock.builder();

    FileGenerator(Resolutions resolutions, ClassName className, SourceFile file) {
        this.resolutions = resolutions;
        this.className = className;
        this.fileName = baseName(file);
        names.newName(DEFINE);
    }

    /** Without folders, so that a jar does not depend on where its sources lay. */
    static String baseName(SourceFile file) {
        String name = file.name();
        return name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
    }

    TypeSpec build() {
        return TypeSpec.classBuilder(className)
                .addModifiers(Modifier.FINAL)
                .addMethod(MethodSpec.methodBuilder(DEFINE)
                        .addModifiers(Modifier.STATIC)
                        .addParameter(Engine.class, "engine")
                        .addCode(definitions.build())
                        .build())
                .addMethods(methods)
                .build();
    }

    void add(Program.Procedure procedure) {
        Declaration.Procedure syntax = procedure.syntax();
        CodeBlock.Builder code = start(Procedure.class, procedure.home(), syntax.name());
        for (Declaration.Modifier modifier : syntax.modifiers()) {
            code.add(
                    modifier == Declaration.Modifier.PRIVATE
                            ? CodeBlock.of(".asPrivate()\n")
                            : CodeBlock.of(".access($T.$N)\n", StateAccess.class, modifier.name()));
        }
        syntax.parameters().forEach(parameter -> code.add(".parameter($L)\n", parameter(parameter, procedure)));
        Declaration.Result result = syntax.result();
        if (result != null) {
            String collection = result.array() ? ".array()" : result.sequence() ? ".sequence()" : "";
            code.add(".returning($L$L)\n", type(result.type()), collection);
        }
        if (!procedure.options().isEmpty()) {
            code.add(".with($L)\n", Literals.of(procedure.options()));
        }
        if (!procedure.description().isEmpty()) {
            code.add(".description($L)\n", Literals.string(procedure.description()));
        }
        end(code, body(syntax.name().simple(), syntax, syntax.body(), false));
    }

    private static CodeBlock parameter(Declaration.Parameter parameter, Program.Procedure procedure) {
        String name = parameter.name().text();
        CodeBlock.Builder code = CodeBlock.builder().add("$T.named($S)", Parameter.class, name);
        if (parameter.type() != null) {
            code.add(".typed($L)", type(parameter.type()));
        }
        code.add(parameter.array() ? ".array()" : "").add(parameter.required() ? ".required()" : "");
        if (parameter.fallback() != null) {
            code.add(".defaulting(() -> $L)", Literals.of(procedure.defaults().get(name)));
        }
        return code.build();
    }

    private static CodeBlock type(Declaration.TypeName type) {
        String name = type.name().text();
        return type.scale() == null
                ? CodeBlock.of("$T.of($S)", DeclaredType.class, name)
                : CodeBlock.of("$T.of($S, $L)", DeclaredType.class, name, type.scale());
    }

    void add(Program.Rule rule) {
        Declaration.Rule syntax = rule.syntax();
        String name = syntax.name().simple();
        CodeBlock.Builder code = start(Rule.class, rule.home(), syntax.name());
        if (!syntax.version().isEmpty()) {
            code.add(".version($S)\n", syntax.version());
        }
        if (syntax.where() != null) {
            code.add(".selectedWhen($L)\n", test(name + "Selected", syntax.where()));
        }
        if (syntax.activation() != null) {
            code.add(".activationConstraint($L)\n", Literals.of(rule.activation()));
        }
        if (rule.when() instanceof When.Change change) {
            code.add(".before($S, $S)\n", change.operation(), change.type());
        } else {
            code.add(".when($L, $L)\n", trigger(name, rule.when()), rule.slots());
        }
        Declaration.Timeout timeout = syntax.timeout();
        if (timeout != null) {
            code.add(".onTimeout($L)\n", body(name + "Timeout", timeout, timeout.body(), false));
        }
        end(code, body(name, syntax, syntax.body(), rule.when() instanceof When.Change));
    }

    private CodeBlock trigger(String rule, When when) {
        if (when instanceof When.Event event) {
            CodeBlock where = event.where() == null ? CodeBlock.of("null") : test(rule + "Where", event.where());
            return CodeBlock.of("$T.event($S, $L, $L)", Trigger.class, event.path(), event.slot(), where);
        } else if (when instanceof When.Merge merge) {
            CodeBlock constraint = constraint(rule, merge.constraint(), List.of());
            return call(Trigger.class, "or", trigger(rule, merge.left()), trigger(rule, merge.right()), constraint);
        } else if (when instanceof When.Correlation pair) {
            Program.Constraint given = pair.constraint();
            return call(
                    Trigger.class,
                    pair.order().name().toLowerCase(Locale.ROOT),
                    trigger(rule, pair.left()),
                    trigger(rule, pair.right()),
                    Literals.of(pair.within()),
                    given == null
                            ? constraint(rule, null, List.of())
                            : constraint(rule, given.condition(), given.equalities()));
        }
        When.Expectation expected = (When.Expectation) when;
        String method = expected.every() ? "expectEvery" : "expectWithin";
        return call(Trigger.class, method, trigger(rule, expected.events()), Literals.of(expected.interval()));
    }

    private CodeBlock constraint(String rule, @Nullable Expression condition, List<Program.Equality> equalities) {
        if (condition == null) {
            return Literals.constant(Constraint.class, "NONE");
        }
        CodeBlock.Builder code = call(Constraint.class, "of", test(rule + "Constraint", condition)).toBuilder();
        for (Program.Equality equality : equalities) {
            code.add(
                    ".equating($L, $L)",
                    overEvents(rule + "LeftKey", ClassName.OBJECT, condition, java -> java.value(equality.left())),
                    overEvents(rule + "RightKey", ClassName.OBJECT, condition, java -> java.value(equality.right())));
        }
        return code.build();
    }

    private CodeBlock.Builder start(Class<?> kind, Program.Home home, Word name) {
        CodeBlock.Builder code = CodeBlock.builder()
                .add(
                        "$T.named($S, $S, $L)\n$>$>",
                        kind,
                        home.qualifiedName(),
                        fileName,
                        name.span().line());
        if (!home.packageName().isEmpty()) {
            code.add(".inPackage($S)\n", home.packageName());
        }
        return home.service() == null ? code : code.add(".inService($S)\n", home.service());
    }

    private void end(CodeBlock.Builder declaration, CodeBlock body) {
        definitions.add("engine.define($L.body($L));\n$<$<", declaration.build(), body);
    }

    private CodeBlock test(String hint, Expression condition) {
        return overEvents(hint, TypeName.BOOLEAN, condition, java -> java.truth(condition));
    }

    private CodeBlock overEvents(
            String hint, TypeName type, Expression condition, Function<ExpressionCode, CodeBlock> value) {
        Locals locals = new Locals(resolutions);
        CodeBlock variables = locals.declare(condition, FileGenerator::given);
        CodeBlock result = value.apply(new ExpressionCode(resolutions, locals, true));
        int line = condition.span().line();
        return method(hint, type, CodeBlock.of("$L$N.at($L);\nreturn $L;\n", variables, EXECUTION, line, result));
    }

    private CodeBlock body(String hint, Object owner, List<Statement> body, boolean beforeRule) {
        Locals locals = new Locals(resolutions);
        CodeBlock variables = locals.declare(owner, FileGenerator::given);
        ExpressionCode expressions = new ExpressionCode(resolutions, locals, false);
        Yield mode = beforeRule ? Yield.EXPLICIT : Yield.LAST_STATEMENT;
        StatementCode statements = new StatementCode(resolutions, locals, expressions, mode);
        statements.statements(body, true);
        CodeBlock result = resolutions.frame(owner).stream()
                .filter(variable -> variable.kind() == Variable.Kind.INSTANCE)
                .map(instance -> call(Steps.class, "resultOr", statements.result(), locals.read(instance)))
                .findFirst()
                .orElse(statements.result());
        return method(
                hint,
                ClassName.OBJECT,
                CodeBlock.of("$L$Lreturn $L;\n", variables, statements.code().build(), result));
    }

    private static CodeBlock given(int position) {
        return CodeBlock.of("$N[$L]", GIVEN, position);
    }

    /** Adds a method and returns a reference to it. */
    private CodeBlock method(String hint, TypeName type, CodeBlock code) {
        String name = names.newName(hint);
        methods.add(MethodSpec.methodBuilder(name)
                .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
                .returns(type)
                .addParameter(Execution.class, EXECUTION)
                .addParameter(Object[].class, GIVEN)
                .addCode(code)
                .build());
        return CodeBlock.of("$T::$N", className, name);
    }
}
