package dev.splc.codegen.expression;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.splc.codegen.ownership.Need;
import dev.splc.codegen.syntax.JavaExpr;
import dev.splc.codegen.syntax.Lines;
import dev.splc.codegen.syntax.Names;
import dev.splc.codegen.syntax.StringLiterals;
import dev.splc.codegen.types.Carriers;
import dev.splc.codegen.types.JavaTypes;
import dev.splc.frontend.graph.SharedDefinition;
import dev.splc.frontend.ir.Expr;
import dev.splc.frontend.ir.Exprs;
import dev.splc.frontend.ir.Variable;
import dev.splc.frontend.type.Type;
import dev.splc.runtime.keeper.Keeper;
import dev.splc.runtime.shared.SharedState;
import dev.splc.runtime.shared.SharedVariable;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Gives one operator the shared variables that its code turns out to use, and writes the critical sections. */
final class SharedAccess {
    private final ProgramEmitter program;
    private final JavaTypes types;
    private final OperatorScope operator;
    private final BiFunction<Expr, Need, JavaExpr> initializers;
    private final Map<Integer, Bound> bound = new HashMap<>();
    private @Nullable JavaExpr state;

    /** The fields for one variable: its {@code SharedVariable}, and the cell with its value. */
    private record Bound(JavaExpr handle, Place place, boolean isKept) {}

    SharedAccess(ProgramEmitter program, OperatorScope operator, BiFunction<Expr, Need, JavaExpr> initializers) {
        this.program = program;
        this.types = program.types();
        this.operator = operator;
        this.initializers = initializers;
    }

    /** Whether the expression uses a shared variable that another thread may change. */
    static boolean needsGuard(Expr expr) {
        return Exprs.contains(expr, SharedAccess::isMutableShared);
    }

    /**
     * Whether the expression is a stateful call that takes one plain value from shared variables and changes none.
     * Guarding just that argument keeps a call that waits or writes from holding up other threads.
     */
    static boolean guardsArgumentOnly(Expr expr) {
        List<Expr> guarded =
                Exprs.operands(expr).stream().filter(SharedAccess::needsGuard).toList();
        return Exprs.isStatefulCall(expr)
                && guarded.size() == 1
                && !Carriers.isChangeable(guarded.get(0).type())
                && Exprs.changedPlaces(expr).stream().noneMatch(SharedAccess::needsGuard);
    }

    private static boolean isMutableShared(Expr expr) {
        return expr instanceof Expr.Read read
                && read.variable().kind() == Variable.Kind.SHARED
                && read.variable().mutable();
    }

    Place place(Variable variable) {
        return bind(variable).place();
    }

    /** Statements that run the code for an expression while no other thread or job uses a shared variable. */
    CodeBlock guard(Expr expr, CodeBlock code) {
        Map<Variable, Boolean> changes = new LinkedHashMap<>();
        Exprs.forEach(expr, part -> {
            if (isMutableShared(part)) {
                changes.putIfAbsent(((Expr.Read) part).variable(), false);
            }
            for (Expr place : Exprs.changedPlaces(part)) {
                if (Exprs.root(place) instanceof Expr.Read read && isMutableShared(read)) {
                    changes.put(read.variable(), true);
                }
            }
        });
        Lines lines = new Lines();
        changes.forEach((variable, isChanged) -> {
            Bound fields = bind(variable);
            if (fields.isKept()) {
                lines.run(fields.handle().call(isChanged ? "beforeChange" : "beforeRead"));
            }
        });
        return exclusively(lines.add(code).build());
    }

    private CodeBlock exclusively(CodeBlock code) {
        return new Lines()
                .run(state().call("enter"))
                .begin("try")
                .add(code)
                .next("finally")
                .run(state().call("exit"))
                .end()
                .build();
    }

    private JavaExpr state() {
        if (state == null) {
            state = field(ClassName.get(SharedState.class), "shared");
            operator.beforeOpen(new Lines()
                    .assign(state, JavaExpr.callStatic(SharedState.class, "of", context()))
                    .build());
        }
        return state;
    }

    private Bound bind(Variable variable) {
        Bound known = bound.get(variable.id());
        if (known != null) {
            return known;
        }
        SharedDefinition definition = program.shared(variable);
        Type type = variable.type();
        // Writing the initializer binds the variables that it reads, which so get their values first.
        JavaExpr first = initializers.apply(definition.initializer(), variable.mutable() ? Need.OWN : Need.KEEP);
        TypeName cellType = types.refs().typeName(type);
        JavaExpr cell = field(cellType, variable.name());
        JavaExpr handle = field(
                ParameterizedTypeName.get(
                        ClassName.get(SharedVariable.class),
                        types.typeName(type).box()),
                variable.name() + "Variable");
        Bound fields = new Bound(handle, Place.inRef(type, cell), definition.reach() != SharedDefinition.Reach.JOB);
        bound.put(variable.id(), fields);

        Lines lines = new Lines()
                .add(ProgramEmitter.locate(variable.span()))
                .assign(
                        handle,
                        state().call(
                                        "variable",
                                        context(),
                                        StringLiterals.of(definition.qualifiedName()),
                                        types.descriptors().of(type),
                                        types.refs().cell(type, JavaExpr.foreign(types.defaultValue(type)))))
                .statement(
                        "$L = $L.cell($T.class)",
                        cell,
                        handle,
                        cellType instanceof ParameterizedTypeName generic ? generic.rawType() : cellType);
        if (definition.reach() == SharedDefinition.Reach.SPREAD_JOB) {
            lines.statement("$T.keepForJob($L, $L)", Keeper.class, context(), handle);
        } else if (fields.isKept()) {
            boolean eternal = definition.reach() == SharedDefinition.Reach.ETERNAL;
            lines.statement("$T.keep($L, $L, $L)", Keeper.class, context(), handle, eternal);
        }
        lines.begin("if ($L.lacksValue())", handle)
                .add(fields.place().store().of(first))
                .run(handle.call("initialized"))
                .end();
        operator.beforeOpen(exclusively(lines.build()));
        operator.onSnapshot(
                new Lines().statement("$L.save($L, out)", handle, context()).build(),
                new Lines().statement("$L.restore($L, in)", handle, context()).build());
        return fields;
    }

    private JavaExpr field(TypeName type, String hint) {
        return JavaExpr.of("$L", operator.field(type, Names.safe(hint)));
    }

    private JavaExpr context() {
        return JavaExpr.foreign(operator.context());
    }
}
