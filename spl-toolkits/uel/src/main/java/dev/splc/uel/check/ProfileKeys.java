package dev.splc.uel.check;

import dev.splc.frontend.check.Wording;
import dev.splc.frontend.graph.InputPort;
import dev.splc.frontend.graph.OperatorInstance;
import dev.splc.frontend.ir.Expr;
import dev.splc.frontend.type.TupleType;
import dev.splc.uel.model.TriggerParameters;
import dev.splc.uel.model.UelType;
import dev.splc.uel.syntax.UelCode;
import java.util.List;

/** Checks the parameters that join events to profiles. */
final class ProfileKeys {
    private ProfileKeys() {}

    /** The expressions over port 1 that match {@code key}; none without that port. */
    static List<Expr> check(OperatorInstance instance) {
        if (instance.inputs().size() < 2) {
            for (String parameter :
                    List.of(TriggerParameters.KEY, TriggerParameters.PROFILE_KEY, TriggerParameters.REMOVE_PROFILE)) {
                if (instance.has(parameter)) {
                    throw new Refusal(
                            UelCode.BAD_PARAMETER,
                            instance.spanOf(parameter),
                            "`" + parameter + "` is about profiles, which need a second input port");
                }
            }
            return List.of();
        }
        List<Expr> keys = instance.values(TriggerParameters.KEY);
        InputPort profiles = instance.inputs().get(1);
        if (keys.isEmpty()) {
            throw new Refusal(
                    UelCode.BAD_PARAMETER,
                    profiles.span(),
                    "profiles need the parameter `key`",
                    "it names the attribute of an event that finds its profile");
        }
        List<Expr> matches = instance.has(TriggerParameters.PROFILE_KEY)
                ? instance.values(TriggerParameters.PROFILE_KEY)
                : keys.stream().map(key -> namesake(key, profiles)).toList();
        if (matches.size() != keys.size()) {
            throw new Refusal(
                    UelCode.BAD_PARAMETER,
                    instance.spanOf(TriggerParameters.PROFILE_KEY),
                    "`key` has " + Wording.count(keys.size(), "part") + ", but `profileKey` has " + matches.size());
        }
        for (int i = 0; i < keys.size(); i++) {
            if (!typeOf(keys.get(i)).equals(typeOf(matches.get(i)))) {
                throw new Refusal(
                        UelCode.BAD_PARAMETER,
                        matches.get(i).span(),
                        "the event's key is `" + keys.get(i).type() + "`, but the profile's is `"
                                + matches.get(i).type() + "`");
            }
        }
        return matches;
    }

    private static Expr namesake(Expr key, InputPort profiles) {
        TupleType type = profiles.type();
        int index = key instanceof Expr.Attribute attribute && attribute.tuple() instanceof Expr.InputTuple event
                ? type.indexOf(event.type().attribute(attribute.index()).name())
                : -1;
        if (index < 0) {
            throw new Refusal(
                    UelCode.BAD_PARAMETER,
                    key.span(),
                    "`" + profiles.name() + "` has no attribute of this name",
                    "name the profile's key with `profileKey`");
        }
        return new Expr.Attribute(
                type.attribute(index).type(), new Expr.InputTuple(type, 1, 0, key.span()), index, key.span());
    }

    private static UelType typeOf(Expr key) {
        return UelType.of(key.type())
                .filter(type -> !type.isList())
                .map(AggregateChecker::keyType)
                .orElseThrow(() -> new Refusal(
                        UelCode.BAD_PARAMETER,
                        key.span(),
                        "a key is a string, a number or a boolean, but this is `" + key.type() + "`"));
    }
}
