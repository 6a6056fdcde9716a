package dev.splc.frontend.check.expression;

import dev.splc.frontend.ast.Expression;
import dev.splc.frontend.check.CheckCode;
import dev.splc.frontend.check.Rejected;
import dev.splc.frontend.check.Wording;
import dev.splc.frontend.check.scope.Callable;
import dev.splc.frontend.ir.Expr;
import dev.splc.frontend.ir.Signature;
import dev.splc.frontend.ir.Variable;
import dev.splc.frontend.type.Type;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Chooses among the functions of one name for one call. */
final class Overloads {
    private static final int MOST_SHOWN = 6;

    /** The head of a function, with a generic one's variables filled in. */
    record Head(
            String name,
            List<Type> parameters,
            List<Boolean> mutable,
            Type result,
            boolean stateful,
            List<Type> typeArguments) {}

    /** An overload that takes the arguments, after {@code conversions} implicit conversions. */
    record Match(Callable callable, Head head, List<Expr> arguments, int conversions) {}

    private static final Comparator<Match> BEST_FIRST = Comparator.comparingInt(Match::conversions)
            .thenComparingInt(match -> match.head().typeArguments().size());

    private final ExpressionChecker checker;
    private final Expression.Call call;

    /** Empty for the arguments that take their type from the parameter. */
    private final List<Optional<Expr>> arguments;

    Overloads(ExpressionChecker checker, Expression.Call call) {
        this.checker = checker;
        this.call = call;
        this.arguments = Rejected.each(
                call.arguments(),
                each -> checker.needsHint(each) ? Optional.empty() : Optional.of(checker.operand(each, null)));
    }

    /** The best overload of the first group that has one. */
    Match choose(List<List<Callable>> groups) {
        for (List<Callable> group : groups) {
            List<Match> matches = group.stream()
                    .flatMap(each -> match(each).stream())
                    .sorted(BEST_FIRST)
                    .toList();
            if (matches.size() > 1 && BEST_FIRST.compare(matches.get(0), matches.get(1)) == 0) {
                throw checker.reporter()
                        .reject(
                                CheckCode.AMBIGUOUS_CALL,
                                call.span(),
                                "several functions `" + call.callee() + "` fit these arguments equally well",
                                "cast the arguments to choose between `"
                                        + describe(matches.get(0).callable()) + "` and `"
                                        + describe(matches.get(1).callable()) + "`");
            } else if (!matches.isEmpty()) {
                return completed(matches.get(0));
            }
        }
        throw noMatch(groups.stream().flatMap(List::stream).toList());
    }

    private Optional<Head> head(Callable callable) {
        if (callable instanceof Callable.Defined function) {
            Signature signature = function.signature().get();
            return Optional.of(new Head(
                            signature.name(),
                            signature.parameters().stream().map(Variable::type).toList(),
                            signature.parameters().stream()
                                    .map(Variable::mutable)
                                    .toList(),
                            signature.returnType(),
                            signature.stateful(),
                            List.of()))
                    .filter(head -> head.parameters().size() == arguments.size());
        } else if (callable instanceof Callable.Intrinsic) {
            return Optional.empty();
        }
        String namespace = callable instanceof Callable.Native function ? function.typeNamespace() : "spl";
        return new Unifier(Prototypes.parse(describe(callable)), namespace, checker).instantiate(arguments);
    }

    private Optional<Match> match(Callable callable) {
        return head(callable).flatMap(head -> {
            List<Expr> converted = new ArrayList<>();
            int conversions = 0;
            for (int i = 0; i < arguments.size(); i++) {
                Type parameter = head.parameters().get(i);
                Optional<Expr> given = arguments.get(i);
                Optional<Expr> value = given.isPresent()
                        ? passed(given.get(), parameter, head.mutable().get(i))
                        : placeholder(call.arguments().get(i), parameter);
                if (value.isEmpty()) {
                    return Optional.empty();
                }
                conversions += given.isPresent() && !given.get().type().equals(parameter) ? 1 : 0;
                converted.add(value.get());
            }
            return Optional.of(new Match(callable, head, converted, conversions));
        });
    }

    private Optional<Expr> passed(Expr value, Type parameter, boolean mutable) {
        return mutable && SideEffects.isPlace(value)
                ? Optional.of(value).filter(place -> place.type().equals(parameter))
                : checker.conversions().implicit(value, parameter);
    }

    /** A stand-in for an argument without a type of its own, if its shape suits the parameter. */
    private Optional<Expr> placeholder(Expression syntax, Type parameter) {
        Type shape = Types.withoutOptional(parameter);
        boolean suits;
        if (syntax instanceof Expression.NullLiteral) {
            suits = parameter instanceof Type.OptionalType;
        } else if (syntax instanceof Expression.ListLiteral) {
            suits = shape instanceof Type.ListType;
        } else if (syntax instanceof Expression.Reference reference
                && checker.scope().find(reference.name()) == null) {
            suits = shape instanceof Type.EnumType values
                    && References.positionIn(values, reference.name().toString()) >= 0;
        } else if (syntax instanceof Expression.Reference || syntax instanceof Expression.Parenthesized) {
            suits = true;
        } else {
            suits = !shape.isPrimitive() && !(shape instanceof Type.ListType);
        }
        return suits ? Optional.of(new Expr.Default(parameter, syntax.span())) : Optional.empty();
    }

    private Match completed(Match match) {
        List<Expr> values = Rejected.each(
                IntStream.range(0, arguments.size()).boxed().toList(),
                i -> arguments.get(i).isPresent()
                        ? match.arguments().get(i)
                        : checker.operandOf(
                                call.arguments().get(i),
                                match.head().parameters().get(i),
                                argumentName(i)));
        return new Match(match.callable(), match.head(), values, match.conversions());
    }

    private String argumentName(int index) {
        return "argument " + (index + 1) + " of `" + call.callee() + "`";
    }

    private Rejected noMatch(List<Callable> candidates) {
        List<Head> heads =
                candidates.stream().flatMap(each -> head(each).stream()).toList();
        Head only = heads.size() == 1
                        && (candidates.size() == 1
                                || heads.get(0).typeArguments().isEmpty())
                ? heads.get(0)
                : null;
        List<String> types = new ArrayList<>();
        for (int i = 0; i < arguments.size(); i++) {
            Expression syntax = call.arguments().get(i);
            Type parameter = only == null ? null : only.parameters().get(i);
            Expr value = arguments.get(i).orElseGet(() -> checker.operand(syntax, parameter));
            if (parameter != null && candidates.size() == 1) {
                // With one candidate, the argument at fault says more than the whole signature.
                checker.conversions().require(value, parameter, argumentName(i));
            }
            if (only != null && only.mutable().get(i) && SideEffects.isPlace(value)) {
                refuseConversion(value, only.parameters().get(i), i);
            }
            types.add(value.type().toString());
        }
        List<String> shown = candidates.stream()
                .map(Overloads::describe)
                .sorted(Comparator.comparing(text -> text.contains("[N")))
                .limit(MOST_SHOWN)
                .toList();
        return checker.reporter()
                .reject(
                        CheckCode.NO_MATCHING_FUNCTION,
                        call.span(),
                        "`" + call.callee() + "` does not take "
                                + (types.isEmpty() ? "an empty argument list" : "`(" + String.join(", ", types) + ")`"),
                        "it is declared as " + Wording.list(shown, "and")
                                + (candidates.size() > MOST_SHOWN ? ", among others" : ""));
    }

    /** Explains why a variable that an immutable parameter would take does not suit a mutable one. */
    private void refuseConversion(Expr place, Type parameter, int index) {
        if (!place.type().equals(parameter)
                && checker.conversions().implicit(place, parameter).isPresent()) {
            throw checker.reporter()
                    .reject(
                            CheckCode.TYPE_MISMATCH,
                            place.span(),
                            argumentName(index) + " is changed in place, so it must be exactly `" + parameter
                                    + "`, but this is `" + place.type() + "`",
                            "copy it to a `mutable` variable of that type, and back after the call");
        }
    }

    private static String describe(Callable callable) {
        if (callable instanceof Callable.Native function) {
            return function.prototype();
        } else if (callable instanceof Callable.Output function) {
            return function.prototype();
        } else if (callable instanceof Callable.Intrinsic function) {
            return function.name();
        }
        Signature signature = ((Callable.Defined) callable).signature().get();
        return signature.parameters().stream()
                .map(each -> (each.mutable() ? "mutable " : "") + each.type() + " " + each.name())
                .collect(Collectors.joining(", ", signature.returnType() + " " + signature.name() + "(", ")"));
    }
}
