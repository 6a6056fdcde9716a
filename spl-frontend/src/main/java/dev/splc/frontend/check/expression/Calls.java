package dev.splc.frontend.check.expression;

import dev.splc.frontend.ast.Definition;
import dev.splc.frontend.ast.Expression;
import dev.splc.frontend.ast.QualifiedName;
import dev.splc.frontend.ast.TypeSyntax;
import dev.splc.frontend.check.CheckCode;
import dev.splc.frontend.check.Rejected;
import dev.splc.frontend.check.Wording;
import dev.splc.frontend.check.scope.Callable;
import dev.splc.frontend.check.scope.Scope;
import dev.splc.frontend.check.scope.Symbol;
import dev.splc.frontend.ir.Expr;
import dev.splc.frontend.ir.NativeBinding;
import dev.splc.frontend.model.OperatorModel;
import dev.splc.frontend.source.Span;
import dev.splc.frontend.type.Primitive;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Checks calls: finds what the name means, chooses the overload and converts the arguments. */
public final class Calls {
    private final ExpressionChecker checker;

    public Calls(ExpressionChecker checker) {
        this.checker = checker;
    }

    Expr call(Expression.Call syntax) {
        Scope scope = checker.scope();
        QualifiedName callee = syntax.callee();
        if (outputFunctions(callee).isEmpty() && TypeResolver.isType(scope.find(callee))) {
            TypeSyntax type = new TypeSyntax.Named(callee, null, null, callee.span());
            return new Casts(checker).conversion(type, syntax.arguments(), syntax.span());
        }
        List<List<Callable>> groups = overloads(callee, scope);
        if (groups.get(0).get(0) instanceof Callable.Intrinsic intrinsic) {
            return new Intrinsics(checker, syntax).expand(intrinsic.name());
        }
        // Within an output function's arguments, its name means the ordinary function again.
        boolean nested = groups.get(0).get(0) instanceof Callable.Output && !nestsOutputFunctions();
        ExpressionChecker forArguments = nested ? checker.withoutOutputFunctions() : checker;
        return build(new Overloads(forArguments, syntax).choose(groups), syntax);
    }

    /** The functions that a name may mean, in groups from the nearest to the farthest. There is at least one. */
    public List<List<Callable>> overloads(QualifiedName callee, Scope scope) {
        Symbol local = scope.findLocal(callee);
        if (local instanceof Symbol.Actual actual && actual.mode() == Definition.Mode.FUNCTION) {
            actual.onUse().run();
            return overloads(((Expression.Reference) actual.values().get(0)).name(), actual.scope());
        }
        List<List<Callable>> groups = new ArrayList<>();
        List<Callable> output = outputFunctions(callee);
        if (!output.isEmpty() && checker.site().role() == Site.Role.OUTPUT) {
            return List.of(output);
        }
        // A variable cannot be called, so one named like a function need not hide it.
        if (local == null || References.isValue(local)) {
            groups.addAll(scope.imports().functions(callee));
        }
        if (groups.isEmpty()) {
            throw notAFunction(callee, scope, !output.isEmpty());
        }
        return groups;
    }

    private Rejected notAFunction(QualifiedName callee, Scope scope, boolean isOutputFunction) {
        if (isOutputFunction) {
            return scope.reporter()
                    .reject(
                            CheckCode.NOT_AVAILABLE_HERE,
                            callee.span(),
                            "the output function `" + callee + "` cannot be used in "
                                    + checker.site().description());
        }
        String near = scope.find(callee) == null ? Wording.didYouMean(callee.toString(), outputFunctionNames()) : null;
        if (near != null && checker.site().role() == Site.Role.OUTPUT) {
            return scope.reporter()
                    .reject(CheckCode.UNKNOWN_NAME, callee.span(), "unknown function `" + callee + "`", near);
        }
        return scope.rejectKind(
                callee, scope.resolve(callee, "function", Symbol.Functions.class::isInstance), "a function");
    }

    private boolean nestsOutputFunctions() {
        OperatorSite operator = checker.site().operator();
        return operator != null && operator.model().traits().contains(OperatorModel.Trait.NESTED_OUTPUT_FUNCTIONS);
    }

    private List<String> outputFunctionNames() {
        OperatorSite operator = checker.site().operator();
        return operator == null
                ? List.of()
                : operator.model().outputFunctions().stream()
                        .map(each -> Prototypes.nameOf(each.prototype()))
                        .toList();
    }

    private List<Callable> outputFunctions(QualifiedName callee) {
        OperatorSite operator = checker.site().operator();
        if (operator == null
                || (callee.namespace() != null && !operator.model().name().equals(callee.namespace()))) {
            return List.of();
        }
        return operator.model().outputFunctions().stream()
                .filter(each ->
                        Prototypes.nameOf(each.prototype()).equals(callee.name().text()))
                .<Callable>map(each -> new Callable.Output(each.prototype()))
                .toList();
    }

    private Expr build(Overloads.Match match, Expression.Call syntax) {
        Overloads.Head head = match.head();
        List<Expr> arguments = Rejected.each(
                IntStream.range(0, match.arguments().size()).boxed().toList(),
                i -> head.mutable().get(i)
                        ? new Places(checker).mutableArgument(match.arguments().get(i), head.name())
                        : match.arguments().get(i));
        Span span = syntax.span();
        Scope scope = checker.scope();
        scope.compilation().listener().called(syntax.callee(), match.callable());
        if (match.callable() instanceof Callable.Defined function) {
            if (!function.definition().isPublic()
                    && !function.namespace().equals(scope.origin().namespace())
                    && scope.findLocal(syntax.callee()) == null) {
                scope.reporter()
                        .report(
                                CheckCode.NOT_PUBLIC,
                                syntax.callee().span(),
                                "`" + head.name() + "` is used outside its namespace, but is not `public`");
            }
            if (scope.origin().composite() != null) {
                scope.compilation().noteCallFromComposite(function.signature().get());
            }
            return new Expr.Call(function.signature().get(), arguments, span);
        } else if (match.callable() instanceof Callable.Native function) {
            if (function.assertion() && !scope.compilation().options().assertions()) {
                return new Expr.Default(Primitive.VOID, span);
            }
            NativeBinding binding = new NativeBinding(
                    head.name(), function.method(), head.typeArguments(), head.mutable(), head.stateful());
            return new Expr.NativeCall(head.result(), binding, arguments, span);
        }
        return new Expr.OutputCall(head.result(), head.name(), arguments, span);
    }
}
