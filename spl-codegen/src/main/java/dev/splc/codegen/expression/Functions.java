package dev.splc.codegen.expression;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.splc.codegen.ownership.Aliases;
import dev.splc.codegen.ownership.Need;
import dev.splc.codegen.ownership.Ownership;
import dev.splc.codegen.ownership.Passing;
import dev.splc.codegen.syntax.ClassSeries;
import dev.splc.codegen.syntax.Helpers;
import dev.splc.codegen.syntax.JavaExpr;
import dev.splc.codegen.syntax.Lines;
import dev.splc.codegen.syntax.Names;
import dev.splc.codegen.types.JavaTypes;
import dev.splc.frontend.ir.Signature;
import dev.splc.frontend.ir.SplFunctionBody;
import dev.splc.frontend.ir.Stmt;
import dev.splc.frontend.ir.Variable;
import dev.splc.frontend.type.Primitive;
import dev.splc.frontend.type.Type;
import dev.splc.runtime.pe.OperatorContext;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Writes the SPL functions that are called. A function that is called with overlapping arguments gets a second form,
 * which takes every parameter as a {@code Ref} and so sees each change through all of them.
 */
final class Functions {
    private static final int CLASS_CAPACITY = 10_000;
    private static final String CONTEXT = "context";

    /**
     * One form of a function.
     *
     * @param frame the class that holds the function if it is split, or has more parameters than a method can take
     */
    record Callee(ClassSeries.Member method, ClassName frame, List<String> parameterNames) {
        /** Whether the caller makes the frame itself, and sets the parameters as its fields. */
        boolean takesFields() {
            return parameterNames.size() > Sizes.MOST_PARAMETERS;
        }
    }

    private record Form(Signature signature, boolean overlapping) {}

    private record Pending(Form form, Callee callee, Names names, Sizes sizes) {}

    private final String javaPackage;
    private final Passing passing;
    private final FunctionTraits traits;
    private final ClassSeries classes;
    private final List<TypeSpec> frames = new ArrayList<>();
    private final Map<Form, Callee> callees = new HashMap<>();
    private final Deque<Pending> pending = new ArrayDeque<>();

    Functions(String javaPackage, List<SplFunctionBody> functions, Passing passing) {
        this.javaPackage = javaPackage;
        this.passing = passing;
        this.traits = new FunctionTraits(functions, passing);
        this.classes = new ClassSeries(javaPackage, "Functions", CLASS_CAPACITY);
    }

    boolean needsContext(Signature function) {
        return traits.needsContext(function);
    }

    boolean returnsOwned(Signature function) {
        return traits.returnsOwned(function);
    }

    Callee callee(Signature function, boolean overlapping) {
        return callees.computeIfAbsent(new Form(function, overlapping), this::plan);
    }

    List<TypeSpec> build(ProgramEmitter program) {
        while (!pending.isEmpty()) {
            write(pending.remove(), program);
        }
        return Stream.concat(classes.build().stream(), frames.stream()).toList();
    }

    private Callee plan(Form form) {
        Signature signature = form.signature();
        Stmt body = traits.definition(signature).body();
        Sizes sizes = Sizes.ofBody(body);
        Names names = new Names();
        names.fresh(CONTEXT);
        String hint = signature.name() + (form.overlapping() ? "WithAliases" : "");
        Callee callee = new Callee(
                classes.reserve(hint, sizes.of(body) + 1),
                ClassName.get(javaPackage, "FunctionsFrame" + (callees.size() + 1)),
                signature.parameters().stream()
                        .map(parameter -> names.fresh(parameter.name()))
                        .toList());
        pending.add(new Pending(form, callee, names, sizes));
        return callee;
    }

    private void write(Pending function, ProgramEmitter program) {
        Signature signature = function.form().signature();
        Callee callee = function.callee();
        JavaTypes types = program.types();
        SplFunctionBody definition = traits.definition(signature);
        Ownership ownership = Ownership.ofFunction(
                definition, passing, new Aliases(function.form().overlapping()));
        Frame frame = new Frame(callee.frame().simpleName(), function.names()::fresh);
        Scope scope = new Scope(
                new Scope.Owner(ownership, function.names()::fresh, JavaExpr.of(CONTEXT), null, Map.of(), null),
                frame.parts());
        List<ParameterSpec> parameters = defineParameters(function, scope, types);
        boolean isFramed = function.sizes().isSplit() || callee.takesFields();
        if (isFramed) {
            parameters.forEach(parameter -> frame.field(parameter.type(), parameter.name()));
        }
        Need resultNeed = returnsOwned(signature) ? Need.OWN : Need.KEEP;
        Expressions expressions = new Expressions(program, scope, function.sizes());
        CodeBlock body = new Bodies(expressions, isFramed ? frame : null, signature.returnType(), resultNeed)
                .write(definition.body());
        TypeName result = types.typeName(signature.returnType());
        if (isFramed) {
            frame.constructor(
                    callee.takesFields() ? parameters.subList(0, needsContext(signature) ? 1 : 0) : parameters);
            frames.add(frame.build(result, body));
            body = runFrame(signature, callee, parameters);
        }
        if (!callee.takesFields()) {
            classes.addMethod(
                    callee.method(),
                    Helpers.method(result).addParameters(parameters).addCode(body));
        }
    }

    private List<ParameterSpec> defineParameters(Pending function, Scope scope, JavaTypes types) {
        Signature signature = function.form().signature();
        List<ParameterSpec> parameters = new ArrayList<>();
        if (needsContext(signature)) {
            parameters.add(ParameterSpec.builder(OperatorContext.class, CONTEXT).build());
        }
        for (int i = 0; i < signature.parameters().size(); i++) {
            Variable parameter = signature.parameters().get(i);
            Type type = parameter.type();
            String name = function.callee().parameterNames().get(i);
            boolean isRef = function.form().overlapping() || passing.needsRef(parameter);
            parameters.add(ParameterSpec.builder(isRef ? types.refs().typeName(type) : types.typeName(type), name)
                    .build());
            JavaExpr variable = JavaExpr.of("$L", name);
            scope.define(parameter, isRef ? Place.inRef(type, variable) : Place.variable(variable));
        }
        return parameters;
    }

    private static CodeBlock runFrame(Signature signature, Callee callee, List<ParameterSpec> parameters) {
        List<JavaExpr> arguments = parameters.stream()
                .map(parameter -> JavaExpr.of("$N", parameter))
                .toList();
        JavaExpr call = JavaExpr.create(callee.frame(), arguments).call(Frame.RUN);
        Lines lines = new Lines().add(ProgramEmitter.locate(signature.span()));
        return (signature.returnType() == Primitive.VOID ? lines.run(call) : lines.returning(call)).build();
    }
}
