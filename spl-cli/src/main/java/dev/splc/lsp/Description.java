package dev.splc.lsp;

import dev.splc.doc.Heads;
import dev.splc.doc.SplDoc;
import dev.splc.frontend.ast.Definition;
import dev.splc.frontend.check.Lazy;
import dev.splc.frontend.check.Rejected;
import dev.splc.frontend.check.expression.IntrinsicFunction;
import dev.splc.frontend.check.expression.Prototypes;
import dev.splc.frontend.check.scope.Callable;
import dev.splc.frontend.check.scope.Symbol;
import dev.splc.frontend.model.OperatorModel;
import dev.splc.frontend.model.ParameterModel;
import dev.splc.frontend.type.TupleType;
import dev.splc.frontend.type.Type;
import dev.splc.runtime.SplFunction;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the editor shows about something: SPL text, and prose in which only backticks are markup. */
record Description(String code, String prose) {
    String markdown() {
        String text = SplDoc.convert(
                prose.replaceAll("(?m)^[ \\t]+", "").replaceAll("\\n+(?=@)", "\n\n"),
                plain -> plain.replaceAll("[\\\\`*_<>\\[\\]#&~|]", "\\\\$0"),
                span -> "`" + span + "`");
        return "```spl\n" + code + "\n```" + (text.isEmpty() ? "" : "\n\n" + text);
    }

    static Description of(TupleType.Attribute attribute) {
        return new Description(attribute.type() + " " + attribute.name(), "");
    }

    static Description of(ParameterModel parameter) {
        String takes = parameter.kind() == ParameterModel.Kind.WORD
                ? String.join(" | ", parameter.words())
                : parameter.type().description();
        return new Description(
                parameter.name() + ": " + takes + (parameter.many() ? ", ..." : ""),
                parameter.doc() + (parameter.isRequired() ? " Required." : ""));
    }

    static Description of(Definition.Parameter parameter, Definition.Composite owner) {
        String name = parameter.name().text();
        return new Description(
                Heads.mode(parameter) + " " + name, SplDoc.parse(owner.doc()).about("param", name));
    }

    static Description of(Callable function) {
        if (function instanceof Callable.Defined defined) {
            return new Description(
                    Heads.of(defined.definition()),
                    Objects.requireNonNullElse(defined.definition().doc(), ""));
        } else if (function instanceof Callable.Native java) {
            return new Description(java.prototype(), docOf(java));
        } else if (function instanceof Callable.Output output) {
            return new Description(output.prototype(), "");
        }
        IntrinsicFunction intrinsic = IntrinsicFunction.ALL.stream()
                .filter(each -> each.name().equals(((Callable.Intrinsic) function).name()))
                .findFirst()
                .orElseThrow();
        return new Description(String.join("\n", intrinsic.prototypes()), intrinsic.doc());
    }

    /** Only one overload of a name need have the doc. */
    private static String docOf(Callable.Native function) {
        String name = Prototypes.nameOf(function.prototype());
        return Stream.concat(
                        Stream.of(function.method()),
                        Stream.of(function.method().getDeclaringClass().getDeclaredMethods()))
                .flatMap(method -> Stream.of(method.getAnnotationsByType(SplFunction.class)))
                .filter(each ->
                        !each.doc().isEmpty() && Prototypes.nameOf(each.value()).equals(name))
                .map(SplFunction::doc)
                .findFirst()
                .orElse("");
    }

    /** {@code doc} is the comment at the declaration, for the symbols that do not hold it. */
    static Description of(String name, Symbol symbol, String doc) {
        if (symbol instanceof Symbol.PrimitiveOperator operator) {
            OperatorModel model = operator.model();
            return new Description(
                    (model.namespace().isEmpty() ? "" : model.namespace() + "::") + model.name(), model.doc());
        } else if (symbol instanceof Symbol.Composite composite) {
            return new Description(
                    Heads.of(composite.definition()),
                    Objects.requireNonNullElse(composite.definition().doc(), ""));
        } else if (symbol instanceof Symbol.Functions functions) {
            List<Description> all =
                    functions.overloads().stream().map(Description::of).toList();
            return new Description(
                    all.stream().map(Description::code).collect(Collectors.joining("\n")),
                    all.stream()
                            .map(Description::prose)
                            .filter(prose -> !prose.isEmpty())
                            .findFirst()
                            .orElse(""));
        }
        return Rejected.attempt(() -> declaration(name, symbol))
                .map(code -> new Description(code, doc))
                .orElseGet(() -> new Description(name, doc.isEmpty() ? symbol.kind() : doc));
    }

    /** Rejects a symbol whose type is unknown. */
    private static String declaration(String name, Symbol symbol) {
        if (symbol instanceof Symbol.Local local) {
            return (local.variable().mutable() ? "mutable " : "")
                    + local.variable().type() + " " + name;
        } else if (symbol instanceof Symbol.TypeName type) {
            String meaning = type.type().get().toString();
            return meaning.equals(name) ? name : "type " + name + " = " + meaning;
        } else if (symbol instanceof Symbol.Enumerator enumerator) {
            return enumerator.type() + " " + name;
        } else if (symbol instanceof Symbol.Value value) {
            return value.value().get().type() + " " + name;
        } else if (symbol instanceof Symbol.Actual actual) {
            Lazy<Type> required = actual.required();
            return actual.mode().name().toLowerCase(Locale.ROOT) + (required == null ? "" : "<" + required.get() + ">")
                    + " " + name;
        }
        return streamType(symbol).orElseThrow(Rejected::new).toString().replaceFirst("tuple", "stream") + " " + name;
    }

    /** The type of a stream or a port, if it is known. */
    static Optional<TupleType> streamType(@Nullable Symbol symbol) {
        if (symbol instanceof Symbol.StreamName stream) {
            return Rejected.attempt(stream.type()::get);
        } else if (symbol instanceof Symbol.InputName input) {
            return Optional.of(input.port().type());
        }
        return symbol instanceof Symbol.OutputName output ? Optional.of(output.type()) : Optional.empty();
    }
}
