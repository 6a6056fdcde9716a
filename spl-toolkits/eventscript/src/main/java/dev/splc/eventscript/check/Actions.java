package dev.splc.eventscript.check;

import dev.splc.eventscript.ast.Action;
import dev.splc.eventscript.ast.Expression;
import dev.splc.eventscript.ast.Name;
import dev.splc.eventscript.diagnostic.EventScriptCode;
import dev.splc.eventscript.model.DataType;
import dev.splc.eventscript.model.DataType.Basic;
import dev.splc.eventscript.model.Effect;
import dev.splc.eventscript.model.Script;
import dev.splc.eventscript.model.Value;
import dev.splc.frontend.check.Rejected;
import dev.splc.frontend.check.Wording;
import dev.splc.frontend.source.Span;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Checks actions and stores, and is the scope of their expressions. */
final class Actions implements Scope {
    private final Declarations declarations;
    private final Variables variables;
    private final Reporter reporter;
    private final Map<String, Value.Local> locals = new HashMap<>();
    private final Set<String> reportedUnknown = new HashSet<>();
    private @Nullable Span untypedUse;

    Actions(Declarations declarations, Variables variables, Reporter reporter) {
        this.declarations = declarations;
        this.variables = variables;
        this.reporter = reporter;
    }

    Values values() {
        return new Values(declarations, this, reporter);
    }

    /** The first use of a variable that is assigned only values without a type. */
    Optional<Span> untypedUse() {
        return Optional.ofNullable(untypedUse);
    }

    @Override
    public Value reference(Expression.Reference reference) {
        String name = reference.name();
        Value.Local local = locals.get(name);
        if (local != null) {
            return local;
        }
        Optional<Variables.Known> known = variables.find(name);
        if (known.isPresent()) {
            return new Value.Variable(known.get().type(), name);
        }
        if (variables.assigned().contains(name)) {
            untypedUse = untypedUse == null ? reference.span() : untypedUse;
        } else if (reportedUnknown.add(name)) {
            reporter.report(EventScriptCode.UNKNOWN_NAME
                    .at(reference.span(), "the variable `" + name + "` is never given a value")
                    .withHint(Wording.didYouMean(name, variables.assigned())));
        }
        throw new Rejected();
    }

    @Override
    public Value keyPart(Expression.KeyPart part) {
        List<DataType> key = declarations.key;
        if (part.index() >= key.size()) {
            throw reporter.reject(EventScriptCode.BAD_GROUP.at(
                    part.span(),
                    key.isEmpty()
                            ? "no input event has a group clause"
                            : "the key has only " + Wording.count(key.size(), "part") + ", counted from 0"));
        }
        return new Value.KeyPart(key.get(part.index()), part.index());
    }

    Effect check(Action action) {
        if (action instanceof Action.Block block) {
            return new Effect.Block(Rejected.each(block.actions(), this::check));
        }
        if (action instanceof Action.Assign assign) {
            return assign(
                    assign.target(), () -> assignedValue(assign), assign.value().span());
        }
        if (action instanceof Action.Emit emit) {
            return emit(emit);
        }
        if (action instanceof Action.If choice) {
            Optional<Value> condition = Rejected.attempt(() -> values().condition(choice.condition()));
            List<Effect> branches = Rejected.each(
                    List.of(choice.whenTrue(), choice.whenFalse().orElse(new Action.Block(List.of()))), this::check);
            return new Effect.If(condition.orElseThrow(Rejected::new), branches.get(0), branches.get(1));
        }
        if (action instanceof Action.For loop) {
            return loop(loop);
        }
        Expression.Call call = ((Action.Call) action).call();
        if (values().check(call) instanceof Value.ExternalCall external) {
            return new Effect.Call(external);
        }
        throw reporter.mismatch(
                call.span(), "`" + call.function().text() + "` only computes a value, which is not used");
    }

    private Value assignedValue(Action.Assign assign) {
        // The target is looked at only if the value needs it, as a variable's first value gives it its type.
        Optional<DataType> wanted = assign.target() instanceof Expression.Reference whole
                ? variables.find(whole.name()).map(Variables.Known::type)
                : Values.isEmptyArray(assign.value())
                        ? Optional.of(values().check(assign.target()).type())
                        : Optional.empty();
        return wanted.map(type -> values().checkFor(assign.value(), type))
                .orElseGet(() -> values().check(assign.value()));
    }

    Effect assign(Expression target, Supplier<Value> source, Span sourceSpan) {
        if (target instanceof Expression.Reference whole && !locals.containsKey(whole.name())) {
            variables.noteAssignment(whole.name());
            Value value = source.get();
            Variables.Known known = variables.widen(whole.name(), value.type(), whole.span());
            if (!known.type().accepts(value.type())) {
                throw reporter.reject(EventScriptCode.TYPE_MISMATCH
                        .at(
                                sourceSpan,
                                "`" + whole.name() + "` holds " + known.type() + ", but is given " + value.type()
                                        + " here")
                        .withNote(known.origin(), "it got its type here"));
            }
            return new Effect.Assign(
                    new Value.Variable(known.type(), whole.name()), Values.converted(value, known.type()));
        }
        if (target instanceof Expression.Field field
                && field.structure() instanceof Expression.Reference owner
                && !locals.containsKey(owner.name())
                && !variables.assigned().contains(owner.name())) {
            variables.noteField(owner.name(), field.name().text(), source.get().type(), owner.span());
        }
        Value place = values().check(target);
        if (!(place.root() instanceof Value.Variable)) {
            String what =
                    place instanceof Value.Length ? "the length of an array" : "the variable of a repeated action";
            throw reporter.reject(EventScriptCode.BAD_TARGET.at(target.span(), what + " cannot be changed"));
        }
        return new Effect.Assign(
                place,
                values().require(
                                source.get(),
                                place.type(),
                                "the value for `" + target.span().text() + "`",
                                sourceSpan));
    }

    private Effect emit(Action.Emit emit) {
        Name name = emit.event();
        Script.Output output = declarations.outputs.get(name.text());
        if (output == null) {
            throw reporter.unknown("output event", name, declarations.outputs.keySet());
        }
        Expression value = emit.value().orElse(new Expression.StructureOf(List.of(), List.of(), name.span()));
        return new Effect.Emit(name.text(), values().as(value, output.type(), "the value of `" + name.text() + "`"));
    }

    private Effect loop(Action.For loop) {
        String name = loop.variable().text();
        if (loop.last().isPresent()) {
            Optional<List<Value>> bounds = Rejected.attempt(() -> Rejected.each(
                    List.of(loop.first(), loop.last().get()), each -> values().as(each, Basic.LONG, "a bound")));
            Effect body = within(new Value.Local(Basic.LONG, name), loop.body());
            return bounds.map(both -> new Effect.ForRange(
                            name,
                            both.get(0),
                            both.get(1),
                            body,
                            loop.variable().span()))
                    .orElseThrow(Rejected::new);
        }
        Optional<Value> array = Rejected.attempt(() -> values().check(loop.first()));
        if (array.isEmpty() || !(array.get().type() instanceof DataType.Array)) {
            noteAssignments(loop.body());
        }
        Value elements = array.orElseThrow(Rejected::new);
        Value.Local variable = new Value.Local(
                values().arrayType(elements, loop.first().span()).element(), name);
        return new Effect.ForEach(variable, elements, within(variable, loop.body()));
    }

    private Effect within(Value.Local variable, Action body) {
        Value.Local hidden = locals.put(variable.name(), variable);
        try {
            return check(body);
        } finally {
            locals.compute(variable.name(), (name, inner) -> hidden);
        }
    }

    /** For an action that cannot be checked, so that its variables are not also reported as never assigned. */
    private void noteAssignments(Action action) {
        if (action instanceof Action.Assign assign && assign.target() instanceof Expression.Reference whole) {
            variables.noteAssignment(whole.name());
        } else if (action instanceof Action.Block block) {
            block.actions().forEach(this::noteAssignments);
        } else if (action instanceof Action.If choice) {
            noteAssignments(choice.whenTrue());
            choice.whenFalse().ifPresent(this::noteAssignments);
        } else if (action instanceof Action.For loop) {
            noteAssignments(loop.body());
        }
    }
}
