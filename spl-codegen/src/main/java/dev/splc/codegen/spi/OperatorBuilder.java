package dev.splc.codegen.spi;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.splc.frontend.graph.OperatorInstance;
import dev.splc.frontend.ir.Expr;
import dev.splc.frontend.model.GuestCall;
import dev.splc.frontend.source.Span;
import dev.splc.frontend.type.Primitive;
import dev.splc.frontend.type.Type;
import dev.splc.runtime.PublicApi;
import java.util.List;
import java.util.Optional;

/**
 * The Java class of one operator instance, while it is being generated.
 *
 * <p>The class already runs the logic clause, keeps history, counts and forwards final punctuation, forwards window
 * markers to preserving ports, and takes whatever lock it needs. Only one thread at a time runs the code given here,
 * with the exception that {@link #activity} notes. Each {@code on...} method takes statements and may be called several
 * times; the statements run in that order, after the logic clause, in a method of their own.
 */
@PublicApi
public interface OperatorBuilder {
    OperatorInstance instance();

    /** All the operators of the application, by their index. */
    List<OperatorInstance> graph();

    /** Whether the receivers of an operator's output port have all handled a tuple by the time that its submission returns. */
    boolean callsDirectly(OperatorInstance sender, int port);

    JavaCode java();

    /** The instance's {@code OperatorContext}. */
    CodeBlock context();

    /**
     * An identifier close to the hint that nothing else in this class has. Start the hint with a capital only for a nested
     * class, since a variable of such a name could hide a class.
     */
    String name(String hint);

    /** Adds a field and returns its name. It is in a snapshot only if {@link #onSnapshot} puts it there. */
    String field(TypeName type, String hint);

    /** Adds a field that starts at the type's default and is part of every snapshot, and returns its name. */
    String stateField(Type type, String hint);

    /** Adds a field that gets the expression's value when the operator opens, and returns its name. */
    String startupValue(Expr value, String hint);

    void method(MethodSpec method);

    /** Adds a nested class; unless it is static, its code can use everything that this builder gives. */
    void nestedType(TypeSpec type);

    /** A name near the hint, which nothing else has, for a class that {@link #topLevelType} adds. */
    ClassName className(String hint);

    /** Adds a class in a file of its own, beside the generated ones. {@link #locate} works in it too. */
    void topLevelType(TypeSpec type);

    /** Adds a file to the application, and returns its path for {@code OperatorContext.openResource}. */
    String resource(String hint, byte[] contents);

    /** Has the jar carry the application's own Java and libraries, for an operator that loads them by name. */
    void carryLibraries();

    /** A call of an SPL function, for use inside the operator's class. Its result is frozen, as by {@link #keep}. */
    default CodeBlock call(GuestCall function, List<CodeBlock> arguments) {
        Bindings bindings = Bindings.NONE.with(expr -> {
            int index = function.parameters().indexOf(expr);
            return index < 0 ? Optional.empty() : Optional.of(arguments.get(index));
        });
        return function.resultType() == Primitive.VOID
                ? read(function.call(), bindings)
                : keep(function.call(), bindings);
    }

    /** The expression's value, to be used at once and neither changed nor kept. */
    CodeBlock read(Expr expr, Bindings bindings);

    /** The expression's value, frozen: it may be kept and shared, but not changed. */
    CodeBlock keep(Expr expr, Bindings bindings);

    /** A comment line that attributes run-time errors in the following statements to this place in the source. */
    CodeBlock locate(Span span);

    /** For each value that the named start-up parameters are given, a statement that passes it to the target's method of that name. */
    default CodeBlock configure(String target, String... parameters) {
        CodeBlock.Builder code = CodeBlock.builder();
        for (String parameter : parameters) {
            for (Expr value : instance().values(parameter)) {
                code.add(locate(value.span())).addStatement("$N.$N($L)", target, parameter, keep(value, Bindings.NONE));
            }
        }
        return code.build();
    }

    /** The arriving tuple in {@link #onTuple}: a borrowed shell with frozen attributes. */
    CodeBlock tuple();

    /** Binds the given port to {@link #tuple}. */
    Bindings arriving(int port);

    /** Runs once, after the state variables have their first values and before any tuple moves. It may not submit. */
    void onOpen(CodeBlock statements);

    void onTuple(int port, CodeBlock statements);

    /** Runs before the marker is forwarded to preserving ports. */
    void onWindowMarker(int port, CodeBlock statements);

    /** Runs once, when every stream of the port has ended, and before final punctuation is forwarded. */
    void onFinalMarker(int port, CodeBlock statements);

    /** Whether the operator has {@code @eventTime} or lies downstream of one that has. Otherwise it sees no watermark. */
    boolean hasEventTime();

    /** The event time of the arriving tuple, a long of epoch nanoseconds, for a port with a timeInterval window. */
    CodeBlock eventTime(int port);

    /**
     * Runs when the port's watermark advances, before that is forwarded. The long named {@code watermark} holds it in
     * epoch nanoseconds. The end of the stream brings no watermark.
     */
    void onWatermark(int port, CodeBlock statements);

    /**
     * A statement that sends a watermark. An operator with a {@link #portActivity} forwards none by itself, as they
     * would overtake its queue; without this, windows downstream of it wait for the end of the stream.
     */
    CodeBlock submitWatermark(int port, CodeBlock nanos);

    /** Runs once at the end of the run, whatever ended it, if the operator was opened. It may not submit. */
    void onClose(CodeBlock statements);

    /**
     * Adds state to snapshots. The first statements write to the {@code BinaryWriter} named {@code out}; the second read
     * the same from the {@code BinaryReader} named {@code in}, in a fresh instance that has been opened. In both,
     * {@code context.recovery().sequenceId()} is the number of the checkpoint. Neither may submit, and an activity may
     * be inside {@code beginBlocking} meanwhile. A save is no promise: see {@link #onCheckpointComplete}.
     */
    void onSnapshot(CodeBlock save, CodeBlock restore);

    /**
     * Runs when the checkpoint numbered {@code context.recovery().sequenceId()} is safely stored: the time to commit the
     * outside work that was saved under that number <em>or a lower one</em>, and no later work. It may not submit, and an
     * activity may be inside {@code beginBlocking} meanwhile. On every host:
     *
     * <ul>
     *   <li>Further tuples, and further saves, may come between a save and its completion. A completion may be left out;
     *       the next one covers it. So each save must include all the work that still awaits a completion.
     *   <li>It follows every restore, before any tuple, with the restored number. That work may be committed already, so
     *       committing must be harmless to repeat. Work done after the restored save is to be abandoned.
     *   <li>After a failure before the first completion, the operator may start afresh, with no restore.
     *   <li>If {@code recovery().mayReplay()}, a run that reaches the end of its input has one more save and completion
     *       after the final markers and before {@link #onClose}; what is uncommitted at the close will be replayed.
     *       Otherwise no completion need ever come, and the operator must not wait for one to commit.
     * </ul>
     */
    void onCheckpointComplete(CodeBlock statements);

    /** Says that the operator does so much for each arrival that the JIT should not copy its code into the senders'. */
    void receiveOutOfLine();

    /** Leaves it to the generator's code to forward window markers and final punctuation. */
    void forwardPunctuationByHand();

    /**
     * Runs the statements on a thread of their own. An operator without inputs sends final punctuation when all its
     * activities have ended. The activity holds the operator's lock, if it has one, except while it waits through the
     * context.
     */
    void activity(String hint, CodeBlock statements);

    /**
     * An {@link #activity} that is the only one to submit anything to the output port, and gives up the lock while it
     * does, as the thread behind a queue must. It implies {@link #forwardPunctuationByHand}.
     */
    void portActivity(int port, String hint, CodeBlock statements);

    /**
     * Adds a field with a {@code Timer}, not yet started, that runs the statements, and returns its name. Timers are
     * cancelled when final punctuation is forwarded automatically.
     */
    String timer(String hint, CodeBlock statements);

    /** The port's reusable tuple, whose attributes keep their values between uses. */
    CodeBlock outputShell(int port);

    /** Statements that give a tuple the values of the port's assignments. */
    CodeBlock assign(int port, CodeBlock tuple, Bindings bindings);

    /** Statements that make a tuple from the port's assignments and submit it. */
    CodeBlock emit(int port, Bindings bindings);

    /** A statement that submits a tuple, whose attributes must be frozen. It may block. */
    CodeBlock submit(int port, CodeBlock tuple);

    /** A statement that submits a window marker. */
    CodeBlock submitWindowMarker(int port);

    /** A statement that ends the port's stream. */
    CodeBlock submitFinalMarker(int port);
}
