package dev.splc.codegen.expression;

import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import dev.splc.codegen.ownership.Ownership;
import dev.splc.codegen.ownership.Source;
import dev.splc.codegen.spi.Bindings;
import dev.splc.codegen.syntax.JavaExpr;
import dev.splc.codegen.syntax.Names;
import dev.splc.codegen.types.JavaTypes;
import dev.splc.frontend.ir.Expr;
import dev.splc.frontend.ir.Exprs;
import dev.splc.frontend.ir.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** What variables, tuples and the context stand for at one place in the generated code. */
final class Scope {
    /**
     * What all the code of one function or operator has in common.
     *
     * @param operator null in a function or a constant
     * @param state the fields of the state variables, by the variable's id
     */
    record Owner(
            Ownership ownership,
            UnaryOperator<String> names,
            JavaExpr context,
            @Nullable OperatorScope operator,
            Map<Integer, Place> state,
            @Nullable SharedAccess shared) {}

    /** The values that a part is given, and the scope inside it. */
    record Captures(List<ParameterSpec> parameters, List<JavaExpr> arguments, Scope inside) {}

    private final Owner owner;
    private final Parts parts;
    private final @Nullable Bindings bindings;
    private final Map<Integer, Place> variables = new HashMap<>();
    private final Map<Integer, Place> inputs = new HashMap<>();
    private final IdentityHashMap<Expr, Optional<JavaExpr>> substitutions = new IdentityHashMap<>();
    private final Map<Integer, JavaExpr> tokenCursors = new HashMap<>();
    private final IdentityHashMap<Expr.Index, JavaExpr> slots = new IdentityHashMap<>();
    private @Nullable JavaExpr punctuation;

    /** The scope of a body, whose parts see the same variables as it does. */
    Scope(Owner owner, Parts parts) {
        this.owner = owner;
        this.parts = parts;
        this.bindings = null;
    }

    /** The scope of an expression in a generator's code, whose parts must be passed what the bindings give. */
    Scope(Owner owner, Parts parts, Bindings bindings) {
        this.owner = owner;
        this.parts = parts;
        this.bindings = bindings;
        bindings.tuples().forEach((port, tuple) -> inputs.put(port, Place.variable(JavaExpr.foreign(tuple))));
    }

    Ownership ownership() {
        return owner.ownership();
    }

    String name(String hint) {
        return owner.names().apply(Names.safe(hint));
    }

    JavaExpr context() {
        return owner.context();
    }

    OperatorScope operator() {
        return Objects.requireNonNull(owner.operator(), "only an operator has ports");
    }

    Parts parts() {
        return parts;
    }

    void define(Variable variable, Place place) {
        variables.put(variable.id(), place);
    }

    /** Says that the variable is always the current token of a {@code Tokens}. */
    void defineTokens(Variable variable, JavaExpr cursor) {
        tokenCursors.put(variable.id(), cursor);
    }

    Optional<JavaExpr> tokensBehind(Variable variable) {
        return Optional.ofNullable(tokenCursors.get(variable.id()));
    }

    /** Says in which slot of its map an entry has been found already. */
    void defineSlot(Expr.Index entry, JavaExpr slot) {
        slots.put(entry, slot);
    }

    Optional<JavaExpr> slotOf(Expr.Index entry) {
        return Optional.ofNullable(slots.get(entry));
    }

    SharedAccess shared() {
        return Objects.requireNonNull(owner.shared(), "only an operator has shared variables");
    }

    Place variable(Variable variable) {
        if (variable.kind() == Variable.Kind.SHARED) {
            return shared().place(variable);
        }
        Map<Integer, Place> places = variable.kind() == Variable.Kind.STATE ? owner.state() : variables;
        return Objects.requireNonNull(places.get(variable.id()), variable.name());
    }

    void defineInput(int port, Place place) {
        inputs.put(port, place);
    }

    Place input(Expr.InputTuple input) {
        return input.age() > 0
                ? Place.variable(JavaExpr.foreign(operator().history(input.port(), input.age())))
                : Objects.requireNonNull(inputs.get(input.port()), "no tuple is bound to the port");
    }

    Source sourceOf(Expr.InputTuple input) {
        return bindings == null && input.age() == 0 ? ownership().sourceOfInput(input.port()) : Source.BORROWED_SHELL;
    }

    void definePunctuation(JavaExpr value) {
        punctuation = value;
    }

    JavaExpr punctuation() {
        return Objects.requireNonNull(punctuation, "no punctuation is being handled");
    }

    /** The Java that the operator's generator gives for an expression, if it does. */
    Optional<JavaExpr> substitute(Expr expr) {
        Bindings given = bindings;
        if (given == null) {
            return Optional.empty();
        }
        return substitutions.computeIfAbsent(
                expr, key -> given.substitution().replace(key).map(JavaExpr::foreign));
    }

    /** What a part that evaluates these expressions must be passed; empty if that is more than a method can take. */
    Optional<Captures> capturesOf(List<Expr> expressions, JavaTypes types) {
        if (bindings == null) {
            return Optional.of(new Captures(List.of(), List.of(), this));
        }
        Captures captures = new Captures(new ArrayList<>(), new ArrayList<>(), new Scope(owner, parts, Bindings.NONE));
        expressions.forEach(expr -> capture(expr, captures, types));
        return Optional.of(captures).filter(all -> all.parameters().size() <= Sizes.MOST_PARAMETERS);
    }

    private void capture(Expr expr, Captures captures, JavaTypes types) {
        Scope inside = captures.inside();
        Optional<JavaExpr> substitute = substitute(expr);
        if (substitute.isPresent()) {
            JavaExpr parameter = pass(types.typeName(expr.type()), substitute.get(), captures);
            inside.substitutions.put(expr, Optional.of(parameter));
        } else if (expr instanceof Expr.InputTuple input && input.age() == 0) {
            if (!inside.inputs.containsKey(input.port())) {
                JavaExpr parameter =
                        pass(types.typeName(input.type()), input(input).value(), captures);
                inside.defineInput(input.port(), Place.variable(parameter));
            }
        } else {
            Exprs.operands(expr).forEach(operand -> capture(operand, captures, types));
        }
    }

    private JavaExpr pass(TypeName type, JavaExpr argument, Captures captures) {
        String name = name("given");
        captures.parameters().add(ParameterSpec.builder(type, name).build());
        captures.arguments().add(argument);
        return JavaExpr.of("$L", name);
    }
}
