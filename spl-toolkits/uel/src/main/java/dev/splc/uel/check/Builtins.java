package dev.splc.uel.check;

import dev.splc.frontend.check.Wording;
import dev.splc.uel.model.Term;
import dev.splc.uel.model.UelType;
import dev.splc.uel.runtime.function.Builtin;
import dev.splc.uel.runtime.function.DateFunctions;
import dev.splc.uel.runtime.function.ListFunctions;
import dev.splc.uel.runtime.function.MathFunctions;
import dev.splc.uel.runtime.function.PatternFunctions;
import dev.splc.uel.runtime.function.StringFunctions;
import dev.splc.uel.syntax.Phrase;
import dev.splc.uel.syntax.UelCode;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Chooses among the built-in functions, by the prototypes on their methods. */
public final class Builtins {
    private static final Pattern PROTOTYPE = Pattern.compile("(\\S+) ([\\w.]+)\\((.*)\\)");
    private static final String ITEM = "T";
    private static final String NULLABLE_ITEM = "T?";
    private static final String ANY_LIST = "List(T)";

    /** Those of one name stand from narrow to wide, which is the order in which they are tried. */
    private static final List<Overload> ALL = Stream.of(
                    MathFunctions.class,
                    StringFunctions.class,
                    PatternFunctions.class,
                    ListFunctions.class,
                    DateFunctions.class)
            .flatMap(type -> Stream.of(type.getMethods()))
            .filter(method -> method.isAnnotationPresent(Builtin.class))
            .map(Overload::of)
            .sorted(Comparator.comparing(Overload::name)
                    .thenComparing(each -> each.prototype().contains("Double"))
                    .thenComparing(Overload::prototype))
            .toList();

    private record Overload(String prototype, String result, String name, List<String> parameters, Method method) {
        static Overload of(Method method) {
            String prototype =
                    Objects.requireNonNull(method.getAnnotation(Builtin.class)).value();
            MatchResult parts =
                    PROTOTYPE.matcher(prototype).results().findFirst().orElseThrow();
            List<String> parameters = parts.group(3).isEmpty()
                    ? List.of()
                    : List.of(parts.group(3).split(", ", -1));
            return new Overload(prototype, parts.group(1), parts.group(2), parameters, method);
        }
    }

    private Builtins() {}

    public static List<String> names() {
        return ALL.stream().map(Overload::name).distinct().toList();
    }

    static Term call(Phrase.Call call, List<Typed> arguments) {
        String name = call.name().equals("size") ? "list.size" : call.name();
        List<Overload> overloads =
                ALL.stream().filter(each -> each.name().equals(name)).toList();
        if (overloads.isEmpty()) {
            throw new Refusal(
                    UelCode.UNKNOWN_NAME, call.nameSpan(), "unknown function `" + name + "`", suggestion(name));
        }
        for (Overload overload : overloads) {
            Optional<UelType> item = itemTypeIfFitting(overload, arguments);
            if (item.isPresent()) {
                return build(overload, item.get(), arguments);
            }
        }
        String types =
                arguments.stream().map(each -> each.type().toString()).collect(Collectors.joining(", ", "(", ")"));
        throw new Refusal(
                UelCode.TYPE_MISMATCH,
                call.span(),
                "`" + name + "` does not take " + types,
                "it is "
                        + Wording.list(
                                overloads.stream().map(Overload::prototype).toList(), "or"));
    }

    private static @Nullable String suggestion(String name) {
        List<String> qualified =
                names().stream().filter(each -> each.endsWith("." + name)).toList();
        List<String> all = Stream.of(names(), UelType.primitiveNames(), List.of("isNull"))
                .flatMap(List::stream)
                .toList();
        return qualified.isEmpty()
                ? Wording.didYouMean(name, all)
                : "did you mean " + Wording.list(qualified, "or") + "?";
    }

    /** What T stands for, if the overload takes the arguments. */
    private static Optional<UelType> itemTypeIfFitting(Overload overload, List<Typed> arguments) {
        Optional<UelType> item = Optional.of(UelType.NULL)
                .filter(any -> arguments.size() == overload.parameters().size());
        for (int i = 0; item.isPresent() && i < arguments.size(); i++) {
            String parameter = overload.parameters().get(i);
            UelType given = arguments.get(i).type();
            if (parameter.equals(ANY_LIST) || parameter.equals(NULLABLE_ITEM)) {
                boolean hasShape = given.equals(UelType.NULL) || given.isList() == parameter.equals(ANY_LIST);
                item = item.filter(any -> hasShape).flatMap(given.item()::common);
            } else {
                item = item.filter(any -> given.coercesTo(typeOf(parameter, UelType.NULL)));
            }
        }
        return item;
    }

    private static Term build(Overload overload, UelType item, List<Typed> arguments) {
        List<Term> values = new ArrayList<>();
        for (int i = 0; i < arguments.size(); i++) {
            String parameter = overload.parameters().get(i);
            values.add(
                    parameter.equals(NULLABLE_ITEM)
                            ? new Term.ListOf(
                                    item.list(), List.of(arguments.get(i).convertedTo(item)))
                            : arguments
                                    .get(i)
                                    .as(
                                            typeOf(parameter, item),
                                            "argument " + (i + 1) + " of `" + overload.name() + "`"));
        }
        return overload.result().equals(ITEM)
                ? new Term.Index(
                        item,
                        new Term.Call(item.list(), overload.method(), values),
                        new Term.Constant(UelType.INT32, 0L))
                : new Term.Call(typeOf(overload.result(), item), overload.method(), values);
    }

    private static UelType typeOf(String written, UelType item) {
        if (written.startsWith("List(")) {
            return typeOf(written.substring("List(".length(), written.length() - 1), item)
                    .list();
        }
        return written.equals(ITEM) ? item : UelType.primitive(written).orElseThrow();
    }
}
