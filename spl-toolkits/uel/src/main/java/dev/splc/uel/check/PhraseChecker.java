package dev.splc.uel.check;

import dev.splc.frontend.check.Wording;
import dev.splc.frontend.source.Span;
import dev.splc.frontend.type.TupleType;
import dev.splc.uel.model.Term;
import dev.splc.uel.model.UelType;
import dev.splc.uel.syntax.Phrase;
import dev.splc.uel.syntax.UelCode;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Resolves the names of an expression and gives it its type. A fault is a {@link Refusal}. */
final class PhraseChecker {
    private static final String PROFILE = "profile";

    private final TupleType event;
    private final @Nullable TupleType profile;
    private final AggregateReader aggregates;

    /** Gives {@code aggregate(...)} its meaning. */
    interface AggregateReader {
        Term read(Phrase.AggregateUse use, List<Typed> keys);
    }

    PhraseChecker(TupleType event, @Nullable TupleType profile, AggregateReader aggregates) {
        this.event = event;
        this.profile = profile;
        this.aggregates = aggregates;
    }

    Typed check(Phrase phrase) {
        return new Typed(term(phrase), phrase.span());
    }

    List<Typed> check(List<Phrase> phrases) {
        return phrases.stream().map(this::check).toList();
    }

    private Term term(Phrase phrase) {
        if (phrase instanceof Phrase.Literal literal) {
            return Literals.check(literal);
        } else if (phrase instanceof Phrase.Attribute attribute) {
            return attribute(attribute);
        } else if (phrase instanceof Phrase.Unary unary) {
            return Operations.unary(unary.operator(), check(unary.operand()));
        } else if (phrase instanceof Phrase.Binary binary) {
            return Operations.binary(binary.operator(), check(binary.left()), check(binary.right()), binary.span());
        } else if (phrase instanceof Phrase.Conditional choice) {
            return Operations.conditional(
                    check(choice.condition()), check(choice.whenTrue()), check(choice.whenFalse()));
        } else if (phrase instanceof Phrase.ListOf list) {
            if (list.items().isEmpty()) {
                throw new Refusal(
                        UelCode.TYPE_MISMATCH,
                        list.span(),
                        "an empty list needs a cast to give it a type",
                        "as in `List(String)([])`");
            }
            return Operations.listOf(check(list.items()));
        } else if (phrase instanceof Phrase.Index index) {
            Typed list = Operations.list(check(index.list()), "what is indexed");
            return new Term.Index(
                    list.type().item(), list.term(), check(index.index()).as(UelType.INT32, "an index"));
        } else if (phrase instanceof Phrase.Slice slice) {
            Typed list = Operations.list(check(slice.list()), "what is sliced");
            return new Term.Slice(
                    list.type(), list.term(), limit(slice.from(), 0), limit(slice.to(), Integer.MAX_VALUE));
        } else if (phrase instanceof Phrase.ListCast cast) {
            return listCast(cast);
        } else if (phrase instanceof Phrase.AggregateUse use) {
            return aggregates.read(use, check(use.keys()));
        }
        return call((Phrase.Call) phrase);
    }

    private Term limit(@Nullable Phrase phrase, long fallback) {
        return phrase == null
                ? new Term.Constant(UelType.INT32, fallback)
                : check(phrase).as(UelType.INT32, "a limit of a slice");
    }

    private Term listCast(Phrase.ListCast cast) {
        String name = cast.itemType().text();
        UelType target = UelType.primitive(name)
                .orElseThrow(() -> new Refusal(
                        UelCode.UNKNOWN_NAME,
                        cast.itemType(),
                        "unknown type `" + name + "`",
                        Wording.suggest(name, UelType.primitiveNames(), "there are")))
                .list();
        return cast.operand() instanceof Phrase.ListOf list && list.items().isEmpty()
                ? new Term.ListOf(target, List.of())
                : Operations.cast(target, check(cast.operand()), cast.span());
    }

    private Term call(Phrase.Call call) {
        List<Typed> arguments = check(call.arguments());
        Optional<UelType> castTo = UelType.primitive(call.name());
        if (castTo.isEmpty() && !call.name().equals("isNull")) {
            return Builtins.call(call, arguments);
        } else if (arguments.size() != 1) {
            throw new Refusal(UelCode.TYPE_MISMATCH, call.span(), "`" + call.name() + "` takes one argument");
        }
        return castTo.isPresent()
                ? Operations.cast(castTo.get(), arguments.get(0), call.span())
                : Operations.equal(
                        arguments.get(0), new Typed(new Term.Constant(UelType.NULL, null), call.span()), call.span());
    }

    private Term attribute(Phrase.Attribute attribute) {
        Span owner = attribute.owner();
        String name = attribute.name().text();
        if (owner != null && !owner.text().equals(PROFILE)) {
            boolean isFunction = Builtins.names().contains(owner.text() + "." + name);
            throw new Refusal(
                    UelCode.UNKNOWN_NAME,
                    owner,
                    "only `profile.` can stand before an attribute",
                    isFunction ? "a function needs its parentheses" : null);
        }
        TupleType type = owner == null ? event : profile;
        if (type == null) {
            throw new Refusal(
                    UelCode.UNKNOWN_NAME,
                    attribute.span(),
                    "there is no profile here",
                    "profiles come from the second input port of a Trigger");
        }
        int index = type.indexOf(name);
        if (index < 0) {
            boolean isInProfile = profile != null && profile.indexOf(name) >= 0;
            throw new Refusal(
                    UelCode.UNKNOWN_NAME,
                    attribute.name(),
                    (owner == null ? "unknown attribute `" : "the profile has no attribute `") + name + "`",
                    isInProfile
                            ? "did you mean `profile." + name + "`?"
                            : Wording.suggest(name, type.names(), "there are"));
        }
        return new Term.Attribute(seen(type.attribute(index), attribute.name()), owner != null, type, index);
    }

    static UelType seen(TupleType.Attribute attribute, Span use) {
        return UelType.of(attribute.type())
                .orElseThrow(() -> new Refusal(
                        UelCode.TYPE_MISMATCH,
                        use,
                        "`" + attribute.name() + "` is `" + attribute.type() + "`, for which UEL has no type"));
    }
}
