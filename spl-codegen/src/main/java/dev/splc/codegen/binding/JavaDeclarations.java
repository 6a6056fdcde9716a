package dev.splc.codegen.binding;

import dev.splc.codegen.diagnostic.ToolkitCode;
import dev.splc.codegen.jar.MemoryClassLoader;
import dev.splc.codegen.spi.InvalidDeclaration;
import dev.splc.codegen.spi.PrimitiveOperator;
import dev.splc.codegen.spi.SplGenerator;
import dev.splc.codegen.spi.Toolkit;
import dev.splc.frontend.JavaFunction;
import dev.splc.frontend.check.expression.Prototypes;
import dev.splc.frontend.diagnostic.Diagnostic;
import dev.splc.frontend.model.Cardinality;
import dev.splc.frontend.model.OperatorModel;
import dev.splc.frontend.model.ParameterModel;
import dev.splc.frontend.model.TypeRule;
import dev.splc.frontend.source.Span;
import dev.splc.runtime.SplFunction;
import dev.splc.runtime.SplNamespace;
import dev.splc.runtime.toolkit.JavaOperator;
import dev.splc.runtime.toolkit.Parameter;
import dev.splc.runtime.toolkit.SplOperator;
import dev.splc.runtime.toolkit.State;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The operators and functions that the classes of one unit declare. */
public final class JavaDeclarations {
    private static final String WORD = "[A-Za-z_][A-Za-z0-9_]*";

    private final JavaUnit unit;
    private final List<Toolkit> builtIn;
    private final Consumer<Diagnostic> problems;
    private final List<UserOperator> operators = new ArrayList<>();
    private final List<JavaFunction> functions = new ArrayList<>();

    /** Reads the declarations, and reports the mistakes in them. The unit's classes may use the visible ones. */
    public JavaDeclarations(
            JavaUnit unit, List<JavaUnit> visible, List<Toolkit> builtIn, Consumer<Diagnostic> problems) {
        this.unit = unit;
        this.builtIn = builtIn;
        this.problems = problems;
        List<String> paths = unit.possibleDeclarations();
        if (!paths.isEmpty()) {
            ClassLoader loader = new MemoryClassLoader(JavaUnit.merge(visible), JavaUnit.class.getClassLoader());
            paths.forEach(path -> attempt(path, () -> read(path, loader)));
        }
    }

    public List<UserOperator> operators() {
        return operators;
    }

    public List<JavaFunction> functions() {
        return functions;
    }

    static String className(String path) {
        return path.substring(0, path.length() - ".class".length()).replace('/', '.');
    }

    private void attempt(String path, Runnable work) {
        try {
            work.run();
        } catch (InvalidDeclaration e) {
            problems.accept(Diagnostic.of(
                    ToolkitCode.INVALID_DECLARATION, unit.locate(path, e.member()), String.valueOf(e.getMessage())));
        } catch (LinkageError | TypeNotPresentException | SecurityException e) {
            problems.accept(Diagnostic.of(
                            ToolkitCode.UNREADABLE_TOOLKIT,
                            unit.locate(path, path),
                            "cannot load " + className(path) + ": " + Objects.requireNonNullElse(e.getCause(), e))
                    .withHint(
                            e instanceof NoClassDefFoundError
                                    ? "the jars that it needs belong in the toolkit's impl/lib, or on the toolkit path"
                                    : null));
        }
    }

    private void read(String path, ClassLoader loader) {
        Class<?> type;
        try {
            type = Class.forName(className(path), false, loader);
        } catch (ClassNotFoundException e) {
            throw new LinkageError(path, e);
        }
        // Reflection lists methods in no fixed order.
        List<Method> methods = Stream.of(type.getDeclaredMethods())
                .filter(method -> method.getAnnotationsByType(SplFunction.class).length > 0)
                .sorted(Comparator.comparing(Method::toString))
                .toList();
        if (!methods.isEmpty()) {
            requireReachable(type);
            String namespace = namespaceOf(type);
            methods.forEach(method -> attempt(path, () -> addFunctions(path, namespace, method)));
        }
        if (type.isAnnotationPresent(SplOperator.class)) {
            addReflective(path, type);
        } else if (type.isAnnotationPresent(SplGenerator.class)) {
            addGenerator(path, type);
        } else {
            requireNoOperator(type, !methods.isEmpty());
        }
    }

    private static void requireNoOperator(Class<?> type, boolean hasFunctions) {
        boolean isConcrete = !Modifier.isAbstract(type.getModifiers()) && Modifier.isPublic(type.getModifiers());
        boolean isReflective = JavaOperator.class.isAssignableFrom(type);
        if (isReflective && !Modifier.isAbstract(type.getModifiers())) {
            throw mistake(type, "extends JavaOperator, so it must be annotated @SplOperator, or be abstract");
        } else if (isConcrete && PrimitiveOperator.class.isAssignableFrom(type)) {
            throw mistake(type, "implements PrimitiveOperator, so it must be annotated @SplGenerator, or be abstract");
        } else if (type.isAnnotationPresent(SplNamespace.class) && !hasFunctions) {
            throw mistake(type, "has @SplNamespace, but neither @SplOperator nor a method annotated @SplFunction");
        } else if (!isReflective
                && Stream.of(type.getDeclaredFields())
                        .anyMatch(field ->
                                field.isAnnotationPresent(Parameter.class) || field.isAnnotationPresent(State.class))) {
            throw mistake(type, "has a @Parameter or @State field, so it must extend JavaOperator");
        }
    }

    private void addFunctions(String path, String namespace, Method method) {
        if (!Modifier.isPublic(method.getModifiers()) || !Modifier.isStatic(method.getModifiers())) {
            throw new InvalidDeclaration(method.getName(), "a @SplFunction method must be public and static");
        }
        for (Class<?> thrown : method.getExceptionTypes()) {
            if (!RuntimeException.class.isAssignableFrom(thrown) && !Error.class.isAssignableFrom(thrown)) {
                throw new InvalidDeclaration(
                        method.getName(),
                        "a @SplFunction method cannot throw the checked " + thrown.getSimpleName()
                                + "; catch it, and throw an SplException");
            }
        }
        for (SplFunction declared : method.getAnnotationsByType(SplFunction.class)) {
            String prototype = declared.value();
            requirePrototype(prototype);
            if (declared.assertion() && method.getReturnType() != void.class) {
                throw new InvalidDeclaration(method.getName(), "an assertion may be left out, so it must return void");
            }
            if (functions.stream()
                    .anyMatch(it ->
                            it.namespace().equals(namespace) && it.prototype().equals(prototype))) {
                throw new InvalidDeclaration(method.getName(), "`" + prototype + "` is declared twice");
            }
            Span span = unit.locate(path, prototype);
            functions.add(new JavaFunction(
                    namespace, prototype, method, declared.assertion(), span, new SignatureFit(method, span)));
        }
    }

    private static void requirePrototype(String prototype) {
        Optional<String> mistake = Prototypes.mistakeIn(prototype);
        if (mistake.isPresent()) {
            throw new InvalidDeclaration(prototype, "`" + prototype + "` is not a prototype: " + mistake.get());
        }
    }

    private void addReflective(String path, Class<?> type) {
        if (!JavaOperator.class.isAssignableFrom(type)) {
            throw mistake(type, "is annotated @SplOperator, so it must extend JavaOperator");
        }
        requireInstantiable(type);
        String namespace = namespaceOf(type);
        PrimitiveOperator operator = builtIn.stream()
                .flatMap(toolkit -> toolkit.adapt(type, namespace).stream())
                .findFirst()
                .orElseThrow(() -> mistake(type, "needs the standard toolkit, which is not on splc's class path"));
        add(path, type, operator, operator.model());
    }

    private void addGenerator(String path, Class<?> type) {
        if (!PrimitiveOperator.class.isAssignableFrom(type)) {
            throw mistake(type, "is annotated @SplGenerator, so it must implement PrimitiveOperator");
        }
        requireInstantiable(type);
        PrimitiveOperator operator;
        OperatorModel model;
        try {
            operator = (PrimitiveOperator) type.getConstructor().newInstance();
            model = Objects.requireNonNull(operator.model(), "model() returned null");
        } catch (InvocationTargetException | ExceptionInInitializerError e) {
            throw mistake(type, "threw " + UserOperator.describe(Objects.requireNonNullElse(e.getCause(), e), type));
        } catch (ReflectiveOperationException | RuntimeException e) {
            throw mistake(type, "threw " + UserOperator.describe(e, type));
        }
        requireOwnPorts(type, model);
        model.outputFunctions().forEach(function -> requirePrototype(function.prototype()));
        add(path, type, operator, model);
    }

    /** The checker trusts that a port which a model refers to is there in every invocation. */
    private static void requireOwnPorts(Class<?> type, OperatorModel model) {
        long inputs = model.inputs().stream()
                .takeWhile(port -> port.cardinality() == Cardinality.ONE)
                .count();
        long outputs = model.outputs().stream()
                .takeWhile(port -> port.cardinality() == Cardinality.ONE)
                .count();
        boolean strays = model.outputs().stream().anyMatch(port -> port.sameTypeAsInput() >= inputs)
                || model.parameters().stream()
                        .map(ParameterModel::type)
                        .anyMatch(rule -> (rule instanceof TypeRule.InputType input && input.port() >= inputs)
                                || (rule instanceof TypeRule.OutputType output && output.port() >= outputs));
        if (strays) {
            throw mistake(type, "has a model that takes a type from a port which an invocation need not have");
        }
    }

    private void add(String path, Class<?> type, PrimitiveOperator operator, OperatorModel model) {
        UserOperator added = new UserOperator(operator, model, unit.locate(path, type.getSimpleName()));
        if (!added.qualifiedName().matches("(" + WORD + "(\\." + WORD + ")*)?::" + WORD)) {
            throw mistake(type, "declares `" + added.qualifiedName() + "`, which is not an SPL name");
        }
        boolean isTaken = Stream.concat(operators.stream(), builtIn.stream().flatMap(it -> it.operators().stream()))
                .map(PrimitiveOperator::model)
                .anyMatch(other ->
                        other.name().equals(model.name()) && other.namespace().equals(model.namespace()));
        if (isTaken) {
            throw mistake(type, "declares `" + added.qualifiedName() + "`, which is already an operator");
        }
        operators.add(added);
    }

    private static String namespaceOf(Class<?> type) {
        SplNamespace namespace = type.getAnnotation(SplNamespace.class);
        if (namespace == null) {
            throw mistake(type, "needs @SplNamespace(\"...\") to say which SPL namespace it adds to");
        } else if (!namespace.value().matches("(" + WORD + "(\\." + WORD + ")*)?")) {
            throw mistake(type, "has the namespace `" + namespace.value() + "`, which is not words joined by dots");
        }
        return namespace.value();
    }

    private static void requireInstantiable(Class<?> type) {
        requireReachable(type);
        if (Modifier.isAbstract(type.getModifiers())
                || Stream.of(type.getConstructors()).noneMatch(each -> each.getParameterCount() == 0)) {
            throw mistake(type, "must not be abstract, and needs a public constructor without parameters");
        }
    }

    /** Generated code lies in a package of its own. */
    private static void requireReachable(Class<?> type) {
        for (Class<?> around = type; around != null; around = around.getEnclosingClass()) {
            if (!Modifier.isPublic(around.getModifiers())) {
                throw mistake(around, "must be public");
            }
        }
        if (type.getPackageName().isEmpty()) {
            throw mistake(type, "must be in a Java package");
        }
    }

    private static InvalidDeclaration mistake(Class<?> type, String complaint) {
        return new InvalidDeclaration(type.getSimpleName(), "the class " + type.getSimpleName() + " " + complaint);
    }
}
