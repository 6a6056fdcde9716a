package dev.splc.frontend;

import dev.splc.frontend.ast.CompilationUnit;
import dev.splc.frontend.ast.Definition;
import dev.splc.frontend.ast.Name;
import dev.splc.frontend.check.CheckCode;
import dev.splc.frontend.check.Compilation;
import dev.splc.frontend.check.Rejected;
import dev.splc.frontend.check.Reporter;
import dev.splc.frontend.check.composite.Statics;
import dev.splc.frontend.check.expression.IntrinsicFunction;
import dev.splc.frontend.check.expression.Prototypes;
import dev.splc.frontend.check.expression.TypeResolver;
import dev.splc.frontend.check.scope.Callable;
import dev.splc.frontend.check.scope.Namespaces;
import dev.splc.frontend.check.scope.Origin;
import dev.splc.frontend.check.scope.Scope;
import dev.splc.frontend.check.scope.Symbol;
import dev.splc.frontend.check.statement.Functions;
import dev.splc.frontend.ir.Signature;
import dev.splc.frontend.model.OperatorModel;
import dev.splc.runtime.SplFunction;
import dev.splc.runtime.SplNamespace;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Every top-level declaration of the application and its toolkits, entered into the namespaces. */
final class Declarations {
    private final Compilation compilation;
    private final Reporter reporter;
    private final Namespaces namespaces = new Namespaces();
    private final List<JavaFunction> javaFunctions = new ArrayList<>();
    private final List<Scope> files = new ArrayList<>();
    private final List<Symbol.TypeName> types = new ArrayList<>();
    private final List<Callable.Defined> functions = new ArrayList<>();
    private final List<Symbol.Composite> composites = new ArrayList<>();

    Declarations(Compilation compilation, Reporter reporter) {
        this.compilation = compilation;
        this.reporter = reporter;
    }

    void addNatives(Library library) {
        for (OperatorModel model : library.operators()) {
            namespaces.add(model.namespace(), model.name(), new Symbol.PrimitiveOperator(model));
        }
        for (IntrinsicFunction intrinsic : IntrinsicFunction.ALL) {
            namespaces.add(
                    IntrinsicFunction.NAMESPACE,
                    intrinsic.name(),
                    new Symbol.Functions(List.of(new Callable.Intrinsic(intrinsic.name()))));
        }
        library.functionClasses().forEach(this::addFunctions);
    }

    /** These come last, since they only stand for names that nothing declares. */
    void addOmitted(Library library) {
        library.omitted().forEach((name, reason) -> {
            int colons = name.lastIndexOf("::");
            namespaces.add(
                    name.substring(0, colons),
                    name.substring(colons + 2),
                    new Symbol.Refused(CheckCode.NOT_SUPPORTED, reason));
        });
    }

    void addJavaFunctions(Workspace workspace) {
        workspace.parts().forEach(part -> javaFunctions.addAll(part.functions()));
        Set<String> declared = new HashSet<>();
        for (JavaFunction function : javaFunctions) {
            if (declared.add(function.namespace() + "::" + function.prototype())) {
                Callable callable = new Callable.Native(
                        function.prototype(), function.namespace(), function.method(), function.assertion());
                namespaces.declare(
                        function.namespace(),
                        new Name(Prototypes.nameOf(function.prototype()), function.span()),
                        new Symbol.Functions(List.of(callable)),
                        reporter);
            }
        }
    }

    private void addFunctions(Class<?> holder) {
        String namespace = Objects.requireNonNull(
                        holder.getAnnotation(SplNamespace.class), holder + " has no @SplNamespace")
                .value();
        List<Callable.Native> found = new ArrayList<>();
        for (Method method : holder.getDeclaredMethods()) {
            SplFunction[] declarations = method.getAnnotationsByType(SplFunction.class);
            boolean assertion = Stream.of(declarations).anyMatch(SplFunction::assertion);
            Stream.of(declarations)
                    .forEach(each -> found.add(new Callable.Native(each.value(), "spl", method, assertion)));
        }
        // Reflection lists methods in no fixed order.
        found.sort(Comparator.comparing(Callable.Native::prototype));
        found.forEach(function -> namespaces.add(
                namespace, Prototypes.nameOf(function.prototype()), new Symbol.Functions(List.of(function))));
    }

    /** A toolkit's declarations are checked only if the application uses them, and yield to those found earlier. */
    void addToolkit(List<CompilationUnit> units) {
        Set<String> earlier = namespaces.names().stream()
                .flatMap(namespace ->
                        namespaces.membersOf(namespace).keySet().stream().map(name -> namespace + "::" + name))
                .collect(Collectors.toSet());
        units.forEach(unit -> add(unit, false, earlier));
    }

    void addOwn(CompilationUnit unit) {
        add(unit, true, Set.of());
    }

    private void add(CompilationUnit unit, boolean ofApplication, Set<String> earlier) {
        String namespace = unit.namespace();
        namespaces.open(namespace);
        Scope file =
                Scope.ofFile(new Origin(compilation, reporter, namespaces, namespace, null, null, false), unit.uses());
        if (ofApplication) {
            compilation.listener().parsed(unit, file);
        }
        BiConsumer<Name, Symbol> declare = (name, symbol) -> {
            compilation.listener().declared(name, symbol);
            if (earlier.contains(namespace + "::" + name.text())) {
                namespaces.add(namespace, name.text(), symbol);
            } else {
                namespaces.declare(namespace, name, symbol, reporter);
            }
        };
        for (Definition definition : unit.definitions()) {
            if (definition instanceof Definition.TypeDefinition type) {
                keep(types, TypeResolver.define(type, file, declare), ofApplication);
            } else if (definition instanceof Definition.FunctionDefinition function) {
                Callable.Defined callable = Functions.define(function, file);
                declare.accept(function.name(), new Symbol.Functions(List.of(callable)));
                keep(functions, callable, ofApplication);
            } else {
                Symbol.Composite composite = Statics.define((Definition.Composite) definition, file);
                declare.accept(definition.name(), composite);
                keep(composites, composite, ofApplication);
            }
        }
        keep(files, file, ofApplication);
    }

    private static <T> void keep(List<T> own, T item, boolean ofApplication) {
        if (ofApplication) {
            own.add(item);
        }
    }

    /** Checks all that the application declares, apart from the graphs of its composites. */
    void check() {
        Rejected.each(javaFunctions, each -> JavaFunctionChecker.check(each, compilation, namespaces, reporter));
        files.forEach(file -> file.imports().checkUses());
        types.forEach(type -> Rejected.survives(type.type()::get));
        composites.forEach(composite -> Statics.checkAll(composite.statics()));
        List<Signature> signatures = functions.stream()
                .flatMap(function -> Rejected.attempt(function.signature()::get).stream())
                .toList();
        Functions.checkOverloads(signatures, reporter);
        signatures.forEach(signature -> Rejected.survives(() -> compilation.body(signature)));
    }

    /** The application's own, in source order. */
    List<Symbol.Composite> composites() {
        return composites;
    }
}
