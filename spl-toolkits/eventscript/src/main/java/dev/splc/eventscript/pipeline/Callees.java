package dev.splc.eventscript.pipeline;

import dev.splc.eventscript.diagnostic.EventScriptCode;
import dev.splc.eventscript.model.DataType;
import dev.splc.eventscript.model.DataType.Basic;
import dev.splc.eventscript.model.ExternalFunction;
import dev.splc.eventscript.model.Script;
import dev.splc.frontend.model.GuestContext;
import dev.splc.frontend.type.Type;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds what the external functions of a script call. */
final class Callees {
    private static final Map<DataType, Class<?>> PARAMETERS = Map.of(
            Basic.BOOLEAN,
            boolean.class,
            Basic.LONG,
            long.class,
            Basic.DOUBLE,
            double.class,
            Basic.STRING,
            String.class);
    private static final Map<Class<?>, DataType> RESULTS = Map.of(
            boolean.class, Basic.BOOLEAN,
            int.class, Basic.LONG,
            long.class, Basic.LONG,
            float.class, Basic.DOUBLE,
            double.class, Basic.DOUBLE,
            String.class, Basic.STRING);

    private final GuestContext context;

    Callees(GuestContext context) {
        this.context = context;
    }

    /** Those that are missing from the result have been reported. */
    Map<String, Callee> of(Script script) {
        Map<String, Callee> callees = new HashMap<>();
        for (ExternalFunction function : script.functions()) {
            (function.isJavaMethod() ? jdk(function) : spl(function))
                    .ifPresent(callee -> callees.put(function.name(), callee));
        }
        return Map.copyOf(callees);
    }

    private Optional<Callee> spl(ExternalFunction function) {
        List<Type> arguments = function.parameters().stream().map(SplTypes::of).toList();
        return context.function(function.target(), arguments, function.span())
                .flatMap(call -> function.isVoid()
                                || SplTypes.whyNotRead(call.resultType(), function.result(), "")
                                        .isEmpty()
                        ? Optional.of(new Callee.Spl(call))
                        : wrongResult(function, call.resultType()));
    }

    private Optional<Callee> jdk(ExternalFunction function) {
        int dot = function.target().lastIndexOf('.');
        String owner = function.target().substring(0, dot);
        String name = function.target().substring(dot + 1);
        if (!PARAMETERS.keySet().containsAll(function.parameters())) {
            return refuse(function, "a method of the JDK can be given only boolean, long, double and string", null);
        }
        Optional<Class<?>> type = jdkClass(owner.contains(".") ? owner : "java.lang." + owner);
        if (type.isEmpty()) {
            return refuse(
                    function,
                    "the JDK has no public class `" + owner + "`",
                    "annotate a method of your own `@SplFunction`, and name it as in `namespace::function`");
        }
        List<Class<?>> parameters = function.parameters().stream()
                .<Class<?>>map(each -> Objects.requireNonNull(PARAMETERS.get(each)))
                .toList();
        for (Method method : type.get().getMethods()) {
            if (method.getName().equals(name)
                    && java.lang.reflect.Modifier.isStatic(method.getModifiers())
                    && List.of(method.getParameterTypes()).equals(parameters)) {
                DataType result = RESULTS.get(method.getReturnType());
                return function.isVoid() || (result != null && function.result().accepts(result))
                        ? Optional.of(new Callee.Jdk(method))
                        : wrongResult(function, method.getReturnType().getSimpleName());
            }
        }
        String wanted =
                parameters.stream().map(Class::getSimpleName).collect(Collectors.joining(", ", name + "(", ")"));
        return refuse(function, "`" + owner + "` has no static method `" + wanted + "`", null);
    }

    private static Optional<Class<?>> jdkClass(String name) {
        try {
            Class<?> type = Class.forName(name, false, ClassLoader.getPlatformClassLoader());
            boolean isOpen = java.lang.reflect.Modifier.isPublic(type.getModifiers())
                    && type.getModule().isExported(type.getPackageName());
            return isOpen ? Optional.of(type) : Optional.empty();
        } catch (ClassNotFoundException e) {
            return Optional.empty();
        }
    }

    private Optional<Callee> wrongResult(ExternalFunction function, Object actual) {
        return refuse(
                function,
                "`" + function.target() + "` returns " + actual + ", but is declared to return " + function.result(),
                null);
    }

    private Optional<Callee> refuse(ExternalFunction function, String message, @Nullable String hint) {
        context.report(EventScriptCode.BAD_FUNCTION.at(function.span(), message).withHint(hint));
        return Optional.empty();
    }
}
