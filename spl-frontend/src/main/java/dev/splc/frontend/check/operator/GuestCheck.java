package dev.splc.frontend.check.operator;

import dev.splc.frontend.Workspace;
import dev.splc.frontend.ast.Expression;
import dev.splc.frontend.ast.Name;
import dev.splc.frontend.ast.QualifiedName;
import dev.splc.frontend.check.Lazy;
import dev.splc.frontend.check.Rejected;
import dev.splc.frontend.check.expression.ExpressionChecker;
import dev.splc.frontend.check.expression.Site;
import dev.splc.frontend.check.scope.Scope;
import dev.splc.frontend.check.scope.Symbol;
import dev.splc.frontend.diagnostic.Diagnostic;
import dev.splc.frontend.graph.OperatorInstance;
import dev.splc.frontend.ir.Expr;
import dev.splc.frontend.model.GuestCall;
import dev.splc.frontend.model.GuestContext;
import dev.splc.frontend.model.GuestProgram;
import dev.splc.frontend.model.OperatorModel;
import dev.splc.frontend.source.SourceFile;
import dev.splc.frontend.source.Span;
import dev.splc.frontend.type.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Serves the guest analysis of one invocation. */
final class GuestCheck implements GuestContext {
    private final OperatorInstance instance;
    private final Scope scope;
    private final Workspace.NamedFiles files;
    private boolean hasErrors;

    GuestCheck(OperatorInstance instance, Scope scope) {
        this.instance = instance;
        this.scope = scope;
        this.files = scope.compilation().workspace().namedFiles();
    }

    GuestProgram run(OperatorModel.GuestAnalysis analysis) {
        Optional<? extends GuestProgram> program = analysis.analyze(instance, this);
        if (hasErrors) {
            throw new Rejected();
        }
        return program.orElseThrow(
                () -> new IllegalStateException(instance.model().name() + " refused its program in silence"));
    }

    @Override
    public List<SourceFile> files(String parameter, String... extensions) {
        List<List<SourceFile>> named = Rejected.each(instance.values(parameter), value -> {
            // A composite's parameter is written in one file and used in another.
            List<SourceFile> origins =
                    List.of(value.span().file(), instance.span().file());
            String path = ((Expr.Constant) value).value().toString();
            return files.named(path, origins, List.of(extensions), value.span(), this::report)
                    .orElseThrow(Rejected::new);
        });
        return named.stream().flatMap(List::stream).toList();
    }

    @Override
    public List<SourceFile> beside(SourceFile file, String... extensions) {
        return files.beside(file, List.of(extensions), this::report).orElseThrow(Rejected::new);
    }

    @Override
    public void report(Diagnostic diagnostic) {
        hasErrors |= diagnostic.isError();
        scope.reporter().report(diagnostic);
    }

    @Override
    public boolean hasErrors() {
        return hasErrors;
    }

    @Override
    public Optional<GuestCall> function(String name, List<Type> argumentTypes, Span where) {
        Scope inner = scope.child();
        List<Expr> parameters = new ArrayList<>();
        List<Expression> arguments = new ArrayList<>();
        for (Type type : argumentTypes) {
            // No SPL name has a space. Like an output function, the argument gets its meaning from the generator.
            String placeholder = "argument " + (parameters.size() + 1);
            Expr parameter = new Expr.OutputCall(type, placeholder, List.of(), where);
            inner.bind(placeholder, new Symbol.Value(Lazy.known(parameter)));
            parameters.add(parameter);
            arguments.add(new Expression.Reference(nameOf(placeholder, where), where));
        }
        ExpressionChecker checker = new ExpressionChecker(inner, Site.plain("a call from another language"));
        Optional<Expr> call =
                Rejected.attempt(() -> checker.call(new Expression.Call(nameOf(name, where), arguments, where)));
        hasErrors |= call.isEmpty();
        return call.map(checked -> new GuestCall(checked, List.copyOf(parameters)));
    }

    private static QualifiedName nameOf(String text, Span where) {
        int separator = text.lastIndexOf("::");
        return separator < 0
                ? new QualifiedName(null, new Name(text, where), where)
                : new QualifiedName(
                        text.substring(0, separator), new Name(text.substring(separator + 2), where), where);
    }
}
