package dev.splc.frontend.graph;

import dev.splc.frontend.ir.Expr;
import dev.splc.frontend.ir.Stmt;
import dev.splc.frontend.model.GuestProgram;
import dev.splc.frontend.model.OperatorModel;
import dev.splc.frontend.source.Span;
import dev.splc.runtime.PublicApi;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One checked invocation of a primitive operator.
 *
 * @param name the outside-in name, such as {@code Outer.Inner}
 * @param arguments the parameters that the invocation gives
 * @param eventTime its {@code @eventTime} annotation
 * @param span the operator's name in the invocation
 * @param guestProgram what the model's guest analysis made
 */
@PublicApi
public record OperatorInstance(
        int index,
        String name,
        OperatorModel model,
        List<InputPort> inputs,
        List<OutputPort> outputs,
        Map<String, Argument> arguments,
        List<Stmt.Declare> state,
        @Nullable Stmt onProcess,
        Map<String, Setting> settings,
        @Nullable EventTime eventTime,
        Execution execution,
        Span span,
        @Nullable GuestProgram guestProgram) {

    /** The same invocation, with other state variables and another {@code onProcess}. */
    public OperatorInstance withLogic(List<Stmt.Declare> newState, Stmt newOnProcess) {
        return new OperatorInstance(
                index,
                name,
                model,
                inputs,
                outputs,
                arguments,
                newState,
                newOnProcess,
                settings,
                eventTime,
                execution,
                span,
                guestProgram);
    }

    public OperatorInstance withGuest(GuestProgram program) {
        return new OperatorInstance(
                index, name, model, inputs, outputs, arguments, state, onProcess, settings, eventTime, execution, span,
                program);
    }

    /** What the model's guest analysis made. */
    public <T extends GuestProgram> T guest(Class<T> type) {
        return type.cast(Objects.requireNonNull(guestProgram));
    }

    public boolean has(String parameter) {
        return arguments.containsKey(parameter);
    }

    /** The expressions given for a parameter; none if it is absent. */
    public List<Expr> values(String parameter) {
        Argument argument = arguments.get(parameter);
        return argument == null ? List.of() : argument.values();
    }

    /** The expression given for a parameter that takes one. */
    public Optional<Expr> value(String parameter) {
        return values(parameter).stream().findFirst();
    }

    /** The bare words given for a parameter; none if it is absent. */
    public List<String> words(String parameter) {
        Argument argument = arguments.get(parameter);
        return argument == null ? List.of() : argument.words();
    }

    public String word(String parameter, String fallback) {
        return words(parameter).stream().findFirst().orElse(fallback);
    }

    /** The value, in its run-time carrier, of a constant parameter of a primitive type. */
    public <T> Optional<T> constant(String parameter, Class<T> carrier) {
        return value(parameter).map(value -> carrier.cast(((Expr.Constant) value).value()));
    }

    /** The value of a constant boolean parameter. */
    public boolean flag(String parameter, boolean fallback) {
        return constant(parameter, Boolean.class).orElse(fallback);
    }

    /** Where to report a problem with a parameter: where it is given, or else at the operator's name. */
    public Span spanOf(String parameter) {
        Argument argument = arguments.get(parameter);
        return argument == null ? span : argument.span();
    }
}
