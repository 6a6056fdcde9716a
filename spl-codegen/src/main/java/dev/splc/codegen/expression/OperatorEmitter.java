package dev.splc.codegen.expression;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import dev.splc.codegen.ownership.Need;
import dev.splc.codegen.ownership.Ownership;
import dev.splc.codegen.ownership.Source;
import dev.splc.codegen.spi.Bindings;
import dev.splc.codegen.syntax.JavaExpr;
import dev.splc.codegen.syntax.Lines;
import dev.splc.codegen.syntax.Names;
import dev.splc.codegen.types.JavaTypes;
import dev.splc.frontend.graph.InputPort;
import dev.splc.frontend.graph.OutputPort;
import dev.splc.frontend.graph.Setting;
import dev.splc.frontend.ir.Expr;
import dev.splc.frontend.ir.Stmt;
import dev.splc.frontend.ir.Variable;
import dev.splc.frontend.type.Primitive;
import dev.splc.frontend.type.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** Writes the expressions and the logic clause of one operator instance. */
public final class OperatorEmitter {
    private final ProgramEmitter program;
    private final JavaTypes types;
    private final OperatorScope operator;
    private final Parts parts;
    private Scope.@Nullable Owner owner;

    OperatorEmitter(ProgramEmitter program, OperatorScope operator) {
        this.program = program;
        this.types = program.types();
        this.operator = operator;
        this.parts = new Parts.Members(operator::name, operator::method, operator::nestedType);
    }

    /** See {@link OperatorScope#read}. */
    public CodeBlock read(Expr expr, Bindings bindings) {
        return value(expr, bindings, Need.READ);
    }

    /** See {@link OperatorScope#keep}. */
    public CodeBlock keep(Expr expr, Bindings bindings) {
        return value(expr, bindings, Need.KEEP);
    }

    /** See {@link OperatorScope#assign}. The tuple must be harmless to evaluate again. */
    public CodeBlock assign(int port, CodeBlock tuple, Bindings bindings) {
        OutputPort output = operator.instance().outputs().get(port);
        Filling filling = new Filling(under(bindings), types.typeName(output.type()));
        for (OutputPort.Assignment assignment : output.assignments()) {
            Expr value = assignment.value();
            filling.add(List.of(value), (inside, target) -> new Lines()
                    .add(assignment.explicit() ? ProgramEmitter.locate(value.span()) : CodeBlock.of(""))
                    .assign(
                            types.tuples().attribute(output.type(), target, assignment.attribute()),
                            inside.emit(value, Need.KEEP))
                    .build());
        }
        return filling.into(JavaExpr.foreign(tuple));
    }

    /** The statements that give the state variables their first values. */
    public CodeBlock initializeState() {
        configureScope();
        List<Stmt> assignments = new ArrayList<>();
        for (Stmt.Declare state : operator.instance().state()) {
            Expr target = new Expr.Read(state.variable(), state.span());
            assignments.add(
                    new Stmt.Evaluate(new Expr.Assign(target, state.initializer(), state.span()), state.span()));
        }
        Stmt body = assignments.isEmpty()
                ? null
                : new Stmt.Block(assignments, operator.instance().span());
        return logic("initializeState", body, List.of(), List.of(), scope -> {});
    }

    /** A copy of an arriving tuple that the logic may change, for a port whose logic does. */
    public CodeBlock changeableCopy(int port, CodeBlock tuple) {
        Type type = operator.instance().inputs().get(port).type();
        Need need = owner().ownership().needOfInput(port);
        return under(Bindings.NONE)
                .adapt(type, JavaExpr.foreign(tuple), Source.BORROWED_SHELL, need)
                .operand();
    }

    /** The statements that run the port's {@code onTuple}, if it has one. */
    public CodeBlock onTuple(int port, CodeBlock tuple) {
        InputPort input = operator.instance().inputs().get(port);
        if (input.onTuple() == null) {
            return CodeBlock.of("");
        }
        String name = operator.name(Names.safe(input.name()));
        JavaExpr parameter = JavaExpr.of("$L", name);
        JavaExpr arriving = JavaExpr.foreign(tuple);
        if (!owner().ownership().isInputReplaced(port)) {
            return logic(
                    "tupleLogic",
                    input.onTuple(),
                    List.of(ParameterSpec.builder(types.typeName(input.type()), name)
                            .build()),
                    List.of(arriving),
                    scope -> scope.defineInput(port, Place.variable(parameter)));
        }
        // The operator goes on with the object that it passed, so a replacement is copied back into that.
        Lines lines = new Lines();
        TypeName refType = types.refs().typeName(input.type());
        JavaExpr cell = lines.declare(
                refType, operator.name("replaceable"), types.refs().cell(input.type(), arriving));
        lines.add(logic(
                "tupleLogic",
                input.onTuple(),
                List.of(ParameterSpec.builder(refType, name).build()),
                List.of(cell),
                scope -> scope.defineInput(port, Place.inRef(input.type(), parameter))));
        return lines.run(arriving.call("assignFrom", cell.call("get"))).build();
    }

    /** The statements that run the port's {@code onPunct}, if it has one. The punctuation is an int. */
    public CodeBlock onPunct(int port, CodeBlock punctuation) {
        String name = operator.name("punctuation");
        return logic(
                "punctuationLogic",
                operator.instance().inputs().get(port).onPunct(),
                List.of(ParameterSpec.builder(TypeName.INT, name).build()),
                List.of(JavaExpr.foreign(punctuation)),
                scope -> scope.definePunctuation(JavaExpr.of("$L", name)));
    }

    /** The statements that run {@code onProcess}, if there is one. */
    public CodeBlock onProcess() {
        return logic("processLogic", operator.instance().onProcess(), List.of(), List.of(), scope -> {});
    }

    private void configureScope() {
        Setting scope = operator.instance().settings().get("applicationScope");
        if (scope != null) {
            CodeBlock name = read(scope.terms().get(0).arguments().get(0), Bindings.NONE);
            operator.beforeOpen(new Lines()
                    .statement("$L.configureScope($L)", operator.context(), name)
                    .build());
        }
    }

    private CodeBlock value(Expr expr, Bindings bindings, Need need) {
        Expressions expressions = under(bindings);
        expressions.sizes().of(expr);
        return expressions.emit(expr, need).operand();
    }

    private Expressions under(Bindings bindings) {
        Scope scope = new Scope(owner(), parts, bindings);
        return new Expressions(
                program, scope, new Sizes(expr -> scope.substitute(expr).isPresent(), true));
    }

    /** Adds a method, or a frame if one method would be too long, and gives the statement that runs it. */
    private CodeBlock logic(
            String hint,
            @Nullable Stmt body,
            List<ParameterSpec> parameters,
            List<JavaExpr> arguments,
            Consumer<Scope> definitions) {
        if (body == null) {
            return CodeBlock.of("");
        }
        String name = operator.name(hint);
        String frameName = "Frame_" + name;
        Sizes sizes = Sizes.ofBody(body);
        Frame frame = new Frame(frameName, operator::name);
        Scope scope = new Scope(owner(), frame.parts());
        definitions.accept(scope);
        Expressions expressions = new Expressions(program, scope, sizes);
        CodeBlock code = new Bodies(expressions, sizes.isSplit() ? frame : null, Primitive.VOID, Need.READ).write(body);
        if (!sizes.isSplit()) {
            operator.method(MethodSpec.methodBuilder(name)
                    .addModifiers(Modifier.PRIVATE)
                    .addParameters(parameters)
                    .addCode(code)
                    .build());
            return new Lines()
                    .statement("$L($L)", name, JavaExpr.join(arguments))
                    .build();
        }
        parameters.forEach(parameter -> frame.field(parameter.type(), parameter.name()));
        frame.constructor(parameters);
        operator.nestedType(frame.build(TypeName.VOID, code));
        return new Lines()
                .statement("new $L($L).$L()", frameName, JavaExpr.join(arguments), Frame.RUN)
                .build();
    }

    /** Made on first use, since the operator's class may still be under construction when this emitter is. */
    private Scope.Owner owner() {
        if (owner == null) {
            Map<Integer, Place> state = new HashMap<>();
            for (Stmt.Declare declaration : operator.instance().state()) {
                Variable variable = declaration.variable();
                String field = operator.stateField(variable.type(), Names.safe(variable.name()));
                state.put(variable.id(), Place.variable(JavaExpr.of("$L", field)));
            }
            Ownership ownership = Ownership.ofOperator(operator.instance(), program.passing());
            SharedAccess shared = new SharedAccess(
                    program, operator, (expr, need) -> JavaExpr.foreign(value(expr, Bindings.NONE, need)));
            owner = new Scope.Owner(
                    ownership, operator::name, JavaExpr.foreign(operator.context()), operator, state, shared);
        }
        return owner;
    }
}
