package dev.splc.frontend;

import dev.splc.frontend.ast.Prototype;
import dev.splc.frontend.check.Compilation;
import dev.splc.frontend.check.Lazy;
import dev.splc.frontend.check.Rejected;
import dev.splc.frontend.check.Reporter;
import dev.splc.frontend.check.expression.TypeResolver;
import dev.splc.frontend.check.scope.Namespaces;
import dev.splc.frontend.check.scope.Origin;
import dev.splc.frontend.check.scope.Scope;
import dev.splc.frontend.check.scope.Symbol;
import dev.splc.frontend.diagnostic.Diagnostic;
import dev.splc.frontend.ir.Expr;
import dev.splc.frontend.parse.Parser;
import dev.splc.frontend.source.Span;
import dev.splc.frontend.type.Primitive;
import dev.splc.frontend.type.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Resolves the types in the prototype of a user's native function, and has its Java signature compared with them. */
final class JavaFunctionChecker {
    private JavaFunctionChecker() {}

    static JavaFunction check(
            JavaFunction function, Compilation compilation, Namespaces namespaces, Reporter reporter) {
        Prototype prototype = Parser.parsePrototype(function.prototype());
        // What is reported here lies in the prototype's text, which is no file that the user could open.
        Reporter inPrototype = new Reporter();
        Scope scope = Scope.ofFile(
                new Origin(compilation, inPrototype, namespaces, function.namespace(), null, null, false), List.of());
        Optional<JavaFunction.Head> head = Rejected.attempt(() -> resolve(prototype, scope, function.span()));
        for (Diagnostic problem : inPrototype.diagnostics()) {
            reporter.report(Diagnostic.of(
                            problem.code(),
                            function.span(),
                            "in the prototype of `" + prototype.name() + "`: " + problem.message())
                    .withHint(problem.hint()));
        }
        Optional<Diagnostic> mismatch = function.fit().mismatch(head.orElseThrow(Rejected::new));
        if (mismatch.isPresent()) {
            throw reporter.reject(mismatch.get());
        }
        return function;
    }

    private static JavaFunction.Head resolve(Prototype prototype, Scope scope, Span span) {
        List<Type> variables = new ArrayList<>();
        for (Prototype.TypeFormal formal : prototype.typeFormals()) {
            // No program can spell this type, and it may stand wherever a variable may.
            Type standIn = new Type.EnumType(List.of("<" + formal.name() + ">"));
            variables.add(standIn);
            scope.bind(formal.name(), new Symbol.TypeName(standIn));
        }
        for (String bound : prototype.boundFormals()) {
            scope.bind(bound, new Symbol.Value(Lazy.known(new Expr.Constant(Primitive.INT32, 1, span))));
        }
        TypeResolver resolver = new TypeResolver(scope);
        return new JavaFunction.Head(
                prototype,
                variables,
                Rejected.each(prototype.formals(), formal -> resolver.resolve(formal.type())),
                resolver.resolve(prototype.returnType()));
    }
}
