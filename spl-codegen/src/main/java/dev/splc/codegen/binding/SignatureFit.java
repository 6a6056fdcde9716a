package dev.splc.codegen.binding;

import dev.splc.codegen.diagnostic.ToolkitCode;
import dev.splc.frontend.JavaFunction;
import dev.splc.frontend.diagnostic.Diagnostic;
import dev.splc.frontend.source.Span;
import dev.splc.frontend.type.Type;
import dev.splc.runtime.collection.SplList;
import dev.splc.runtime.pe.OperatorContext;
import dev.splc.runtime.value.Ref;
import java.lang.reflect.Method;
import java.lang.reflect.TypeVariable;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Checks that every call which a prototype allows is a call that Java accepts, and that it reaches this method. */
final class SignatureFit implements JavaFunction.Fit {
    private final Method method;
    private final Span span;

    SignatureFit(Method method, Span span) {
        this.method = method;
        this.span = span;
    }

    @Override
    public Optional<Diagnostic> mismatch(JavaFunction.Head head) {
        JavaCarriers carriers = new JavaCarriers(head);
        return firstMistake(head, carriers).map(mistake -> Diagnostic.of(
                        ToolkitCode.SIGNATURE_MISMATCH,
                        span,
                        "the method " + method.getName() + " does not fit its prototype: " + mistake)
                .withHint("this would fit: " + suggestion(head, carriers)));
    }

    private Optional<String> firstMistake(JavaFunction.Head head, JavaCarriers carriers) {
        java.lang.reflect.Type[] parameters = method.getGenericParameterTypes();
        int supplied = parameters.length - head.parameters().size();
        if (supplied < 0) {
            return Optional.of("it has too few parameters");
        }
        int descriptors = 0;
        for (int i = 0; i < supplied; i++) {
            if (!parameters[i].equals(OperatorContext.class)
                    && (descriptors == head.variables().size()
                            || !carriers.describes(
                                    parameters[i], head.variables().get(descriptors++)))) {
                return Optional.of("it has too many parameters; only an OperatorContext, and a ValueType for each type"
                        + " variable in order, may precede those of the prototype");
            }
        }
        for (int i = 0; i < head.parameters().size(); i++) {
            Type type = head.parameters().get(i);
            boolean mutable = head.prototype().formals().get(i).mutable();
            if (!carriers.takes(parameters[supplied + i], type, mutable)) {
                return Optional.of("parameter " + (supplied + i + 1) + " is " + shown(parameters[supplied + i])
                        + ", but must be " + carriers.spellParameter(type, mutable));
            }
        }
        if (!carriers.returns(method.getGenericReturnType(), head.result())) {
            return Optional.of("it returns " + shown(method.getGenericReturnType()) + ", but must return "
                    + carriers.spell(head.result()));
        }
        return couldReachAnother(head)
                ? Optional.of("Java could choose another method of its name for some calls; rename it, as only the"
                        + " prototype names it in SPL")
                : Optional.empty();
    }

    /** Without type variables the arguments have exactly the parameters' types, so no other method is more specific. */
    private boolean couldReachAnother(JavaFunction.Head head) {
        boolean isExact = head.variables().isEmpty()
                && Stream.of(method.getParameterTypes()).noneMatch(Set.of(SplList.class, Ref.class)::contains);
        return !isExact
                && Stream.of(method.getDeclaringClass().getMethods())
                        .anyMatch(other -> !other.equals(method)
                                && other.getName().equals(method.getName())
                                && other.getParameterCount() == method.getParameterCount());
    }

    private String suggestion(JavaFunction.Head head, JavaCarriers carriers) {
        String parameters = IntStream.range(0, head.parameters().size())
                .mapToObj(i -> carriers.spellParameter(
                        head.parameters().get(i),
                        head.prototype().formals().get(i).mutable()))
                .collect(Collectors.joining(", "));
        return "public static " + carriers.spellVariables() + carriers.spell(head.result()) + " " + method.getName()
                + "(" + parameters + ")";
    }

    private static String shown(java.lang.reflect.Type type) {
        String bound = type instanceof TypeVariable<?> variable && !variable.getBounds()[0].equals(Object.class)
                ? " extends " + variable.getBounds()[0].getTypeName()
                : "";
        return (type.getTypeName() + bound).replaceAll("\\b[a-z]\\w*\\.", "");
    }
}
