package dev.splc.frontend.check.config;

import dev.splc.frontend.ast.Clause;
import dev.splc.frontend.ast.Expression;
import dev.splc.frontend.ast.Name;
import dev.splc.frontend.check.CheckCode;
import dev.splc.frontend.check.Lazy;
import dev.splc.frontend.check.Rejected;
import dev.splc.frontend.check.Wording;
import dev.splc.frontend.check.expression.ExpressionChecker;
import dev.splc.frontend.check.expression.OperatorSite;
import dev.splc.frontend.check.expression.Site;
import dev.splc.frontend.check.scope.Scope;
import dev.splc.frontend.check.scope.Scoped;
import dev.splc.frontend.check.scope.Symbol;
import dev.splc.frontend.graph.Setting;
import dev.splc.frontend.ir.Expr;
import dev.splc.frontend.source.Span;
import dev.splc.frontend.type.Primitive;
import dev.splc.frontend.type.Type;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Checks the config clause of a composite's definition or of an invocation. */
public final class Configs {
    private static final Type.EnumType CONGESTION_POLICY = new Type.EnumType(List.of("Wait", "DropFirst", "DropLast"));

    private final Scope scope;
    private final @Nullable OperatorSite operator;
    private final boolean ofDefinition;

    private Configs(Scope scope, @Nullable OperatorSite operator, boolean ofDefinition) {
        this.scope = scope;
        this.operator = operator;
        this.ofDefinition = ofDefinition;
    }

    public static Configs ofComposite(Scope scope) {
        return new Configs(scope.child(), null, true);
    }

    /** The operator is null unless it is primitive, and so has ports of its own. */
    public static Configs ofInvocation(Scope scope, @Nullable OperatorSite operator) {
        return new Configs(scope, operator, false);
    }

    /** The composite's scope, with the host pools that its config clause has declared. */
    public Scope withHostPools() {
        return scope;
    }

    public Map<String, Setting> check(List<Clause> clauses) {
        Map<String, Setting> settings = new TreeMap<>();
        // Host pools go first, as the other options may name them.
        Comparator<Clause> poolsFirst =
                Comparator.comparing(clause -> !clause.label().text().equals("hostPool"));
        for (Clause clause : clauses.stream().sorted(poolsFirst).toList()) {
            Name label = clause.label();
            Rejected.attempt(() -> terms(clause))
                    .filter(terms -> !terms.isEmpty())
                    .ifPresent(terms -> {
                        if (settings.putIfAbsent(label.text(), new Setting(label.text(), terms, clause.span()))
                                != null) {
                            scope.reporter()
                                    .report(
                                            CheckCode.DUPLICATE_NAME,
                                            label.span(),
                                            "config `" + label.text() + "` is given twice");
                        }
                    });
        }
        return settings;
    }

    private List<Setting.Term> terms(Clause clause) {
        Name label = clause.label();
        ConfigOptions.Option option = ConfigOptions.ALL.get(label.text());
        if (label.text().equals("hostPool")) {
            return Rejected.each(clause.values(), this::hostPool);
        } else if (option == null) {
            Set<String> known = new HashSet<>(ConfigOptions.ALL.keySet());
            known.add("hostPool");
            scope.reporter()
                    .report(
                            CheckCode.UNKNOWN_CONFIG,
                            label.span(),
                            "unknown config option `" + label.text() + "`, which has no effect",
                            Wording.didYouMean(label.text(), known));
            return List.of();
        }
        List<Scoped> values = Scoped.all(clause.values(), scope);
        if (values.size() > 1 && !option.several()) {
            throw invalid(values.get(1).span(), "`" + label.text() + "` takes one value", null);
        }
        return Rejected.each(values, value -> term(label.text(), option, value));
    }

    private Setting.Term term(String name, ConfigOptions.Option option, Scoped value) {
        String word = "";
        List<Expression> operands = List.of(value.expression());
        if (!option.forms().get(0).word().isEmpty()) {
            word = value.expression() instanceof Expression.Call call
                    ? call.callee().toString()
                    : value.word().orElse("");
            operands = value.expression() instanceof Expression.Call call ? call.arguments() : List.of();
        }
        for (ConfigOptions.Form form : option.forms()) {
            if (form.word().equals(word) && form.operands().size() == operands.size()) {
                List<Expr> checked = new ArrayList<>();
                for (int i = 0; i < operands.size(); i++) {
                    checked.add(operand(
                            form.operands().get(i), operands.get(i), value.scope(), "this value of `" + name + "`"));
                }
                return new Setting.Term(word, List.copyOf(checked), value.span());
            }
        }
        List<String> forms = option.forms().stream()
                .map(form -> form.word() + (form.operands().isEmpty() ? "" : "(" + describe(form.operands()) + ")"))
                .toList();
        throw invalid(value.span(), "`" + name + "` does not take this value", "it takes " + Wording.list(forms, "or"));
    }

    private static String describe(List<ConfigOptions.Operand> operands) {
        return operands.stream()
                .map(operand -> operand.name().toLowerCase(Locale.ROOT).replace('_', ' '))
                .collect(Collectors.joining(", "));
    }

    private Expr operand(ConfigOptions.Operand kind, Expression syntax, Scope where, String what) {
        ExpressionChecker checker = new ExpressionChecker(where, Site.plain("a config clause"));
        return switch (kind) {
            case STRING -> checker.valueOf(syntax, Primitive.RSTRING, what);
            case BOOLEAN -> checker.requireConstant(checker.valueOf(syntax, Primitive.BOOLEAN, what), what);
            case SECONDS -> checker.valueOf(syntax, Primitive.FLOAT64, what);
            case CONGESTION_POLICY -> checker.requireConstant(checker.valueOf(syntax, CONGESTION_POLICY, what), what);
            case COUNT -> {
                BigInteger count = checker.constantInteger(syntax, what);
                if (count.signum() <= 0 || count.bitLength() > 31) {
                    throw invalid(syntax.span(), what + " must be between 1 and " + Integer.MAX_VALUE, null);
                }
                yield new Expr.Constant(Primitive.INT32, count.intValue(), syntax.span());
            }
            case HOST -> {
                Expr host = checker.value(syntax, null);
                yield host.type().equals(HostPools.HOSTS)
                        ? host
                        : checker.conversions().require(host, Primitive.RSTRING, what);
            }
            case INPUT_PORT, OUTPUT_PORT -> port(kind == ConfigOptions.Operand.INPUT_PORT, syntax, where);
        };
    }

    private Expr port(boolean input, Expression syntax, Scope where) {
        Symbol symbol =
                operator != null && syntax instanceof Expression.Reference port ? where.findLocal(port.name()) : null;
        if (input && symbol instanceof Symbol.InputName name) {
            return new Expr.Constant(Primitive.INT32, name.port().index(), syntax.span());
        } else if (!input && symbol instanceof Symbol.OutputName name) {
            return new Expr.Constant(Primitive.INT32, name.index(), syntax.span());
        }
        throw invalid(
                syntax.span(), "expected an " + (input ? "input" : "output") + " port of a primitive operator", null);
    }

    /** {@code P = ["host"]} or {@code P = createPool(...)}.  */
    private Setting.Term hostPool(Expression syntax) {
        if (!ofDefinition) {
            throw invalid(syntax.span(), "a host pool belongs in the config clause of a composite's definition", null);
        }
        if (!(syntax instanceof Expression.Assignment pool && pool.target() instanceof Expression.Reference name)) {
            throw invalid(
                    syntax.span(),
                    "expected a host pool",
                    "write `Pool = [\"host\"]` or `Pool = createPool(Sys.Shared)`");
        }
        Optional<Expr> hosts =
                Rejected.attempt(() -> HostPools.hosts(name.name().toString(), pool.value(), scope));
        scope.declare(
                name.name().name(), new Symbol.Value(hosts.map(Lazy::known).orElseGet(Lazy::unknown)));
        return new Setting.Term(name.name().toString(), List.of(hosts.orElseThrow(Rejected::new)), syntax.span());
    }

    private Rejected invalid(Span span, String message, @Nullable String hint) {
        return scope.reporter().reject(CheckCode.INVALID_CONFIG, span, message, hint);
    }
}
