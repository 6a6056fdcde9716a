package dev.splc.frontend.check.composite;

import dev.splc.frontend.ast.Clause;
import dev.splc.frontend.ast.Definition;
import dev.splc.frontend.ast.Expression;
import dev.splc.frontend.ast.Name;
import dev.splc.frontend.check.CheckCode;
import dev.splc.frontend.check.Compilation;
import dev.splc.frontend.check.Lazy;
import dev.splc.frontend.check.Rejected;
import dev.splc.frontend.check.Reporter;
import dev.splc.frontend.check.Wording;
import dev.splc.frontend.check.expression.ExpressionChecker;
import dev.splc.frontend.check.expression.Site;
import dev.splc.frontend.check.expression.TypeResolver;
import dev.splc.frontend.check.scope.Enums;
import dev.splc.frontend.check.scope.Origin;
import dev.splc.frontend.check.scope.Scope;
import dev.splc.frontend.check.scope.Scoped;
import dev.splc.frontend.check.scope.Symbol;
import dev.splc.frontend.graph.SharedDefinition;
import dev.splc.frontend.ir.Expr;
import dev.splc.frontend.ir.Exprs;
import dev.splc.frontend.ir.Variable;
import dev.splc.frontend.type.Type;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Checks the entries of a var clause. */
final class SharedVariables {
    private static final List<String> HINTS = List.of("sizeHint", "writesPerSecond", "readsPerSecond");
    private static final Map<String, List<String>> WORDS =
            Map.of("lifetime", List.of("eternal", "transient"), "consistency", List.of("atomic", "causal", "loose"));

    private final Definition.SharedVariable syntax;
    private final Scope scope;
    private final Reporter reporter;
    private final ExpressionChecker checker;

    private SharedVariables(Definition.SharedVariable syntax, Scope scope) {
        this.syntax = syntax;
        this.scope = scope;
        this.reporter = scope.reporter();
        this.checker = new ExpressionChecker(scope, Site.plain("the value of a shared variable"));
    }

    /** The name stands for a read of the variable, or for the initializer if that is all there is to it. */
    static void declare(Definition.SharedVariable variable, Scope scope) {
        Enums.declare(variable.type(), scope::declare);
        scope.declare(
                variable.name(),
                new Symbol.Value(
                        Lazy.of(variable.name(), scope.reporter(), new SharedVariables(variable, scope)::check)));
    }

    private Expr check() {
        Name name = syntax.name();
        boolean eternal = checkConfigs();
        Type type = new TypeResolver(scope).valueType(syntax.type());
        if (syntax.isPublic() && !syntax.isStatic()) {
            throw reporter.reject(
                    CheckCode.NOT_AVAILABLE_HERE, name.span(), "only a `static` shared variable can be `public`");
        }
        Expr value = initializer(type);
        boolean varies = Exprs.hasEffects(value) || Exprs.contains(value, Expr.Read.class::isInstance);
        if (!syntax.mutable() && !eternal && !varies) {
            return value;
        }
        Compilation compilation = scope.origin().compilation();
        Variable variable = compilation.newVariable(name, type, Variable.Kind.SHARED, syntax.mutable());
        SharedDefinition.Reach reach = eternal
                ? SharedDefinition.Reach.ETERNAL
                : syntax.isPublic() ? SharedDefinition.Reach.SCOPE : SharedDefinition.Reach.JOB;
        compilation.share(new SharedDefinition(variable, owner() + "." + name.text(), value, reach));
        return new Expr.Read(variable, name.span());
    }

    private Expr initializer(Type type) {
        Name name = syntax.name();
        Expression initializer = syntax.initializer();
        if (initializer != null) {
            return checker.initializer(initializer, type, "the value of `" + name.text() + "`");
        } else if (syntax.mutable()) {
            return new Expr.Default(type, name.span());
        }
        throw reporter.reject(
                CheckCode.MISSING_INITIALIZER,
                name.span(),
                "`" + name.text() + "` is not mutable, so it needs a value here");
    }

    private String owner() {
        Origin origin = scope.origin();
        String instance = origin.instance();
        if (syntax.isStatic() || instance == null) {
            return Objects.requireNonNull(origin.composite());
        }
        return origin.compilation().mainComposite() + (instance.isEmpty() ? "" : "." + instance);
    }

    /** Reports what is wrong with the options, and tells whether the variable is eternal. */
    private boolean checkConfigs() {
        Map<String, String> given = new HashMap<>();
        for (Clause clause : syntax.configs()) {
            Name label = clause.label();
            if (!HINTS.contains(label.text()) && !WORDS.containsKey(label.text())) {
                reporter.report(
                        CheckCode.UNKNOWN_CONFIG,
                        label.span(),
                        "unknown config option `" + label.text() + "`, which has no effect",
                        Wording.suggest(label.text(), optionNames(), "a shared variable takes"));
            } else if (given.containsKey(label.text())) {
                reporter.report(CheckCode.DUPLICATE_NAME, label.span(), "config `" + label.text() + "` is given twice");
            } else {
                given.put(
                        label.text(),
                        Rejected.attempt(() -> optionValue(clause)).orElse(""));
            }
        }
        return "eternal".equals(given.get("lifetime"));
    }

    private static List<String> optionNames() {
        return Stream.concat(WORDS.keySet().stream().sorted(), HINTS.stream()).toList();
    }

    private String optionValue(Clause clause) {
        String what = "`" + clause.label().text() + "`";
        List<Scoped> values = Scoped.all(clause.values(), scope);
        if (values.size() > 1) {
            throw reporter.reject(CheckCode.INVALID_CONFIG, values.get(1).span(), what + " takes one value");
        }
        Scoped value = values.get(0);
        List<String> words = WORDS.get(clause.label().text());
        if (words != null) {
            return value.word()
                    .filter(words::contains)
                    .orElseThrow(() -> reporter.reject(
                            CheckCode.INVALID_CONFIG, value.span(), what + " must be " + Wording.list(words, "or")));
        }
        BigInteger amount = checker.in(value.scope()).constantInteger(value.expression(), what);
        if (amount.signum() < 0) {
            throw reporter.reject(CheckCode.INVALID_CONFIG, value.span(), what + " cannot be negative");
        }
        return amount.toString();
    }
}
