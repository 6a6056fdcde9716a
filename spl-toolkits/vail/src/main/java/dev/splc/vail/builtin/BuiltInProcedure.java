package dev.splc.vail.builtin;

import java.lang.reflect.Method;
import java.util.List;
import java.util.regex.Pattern;

/**
 * What the compiler knows of a built-in. A call is {@code owner.javaName([execution,] arguments...)}, with null for
 * each omitted argument. If it is variadic, further arguments follow those of {@code parameters}.
 */
public record BuiltInProcedure(
        String name,
        Class<?> owner,
        String javaName,
        List<Parameter> parameters,
        boolean variadic,
        boolean takesContext,
        boolean methodStyleOnly,
        String doc) {

    /** A parameter has several names if the procedure serves several types. */
    public record Parameter(List<String> names, boolean optional) {
        public String name() {
            return names.get(0);
        }
    }

    static BuiltInProcedure of(Method method, BuiltIn annotation) {
        String prototype = annotation.value();
        int open = prototype.indexOf('(');
        List<Parameter> parameters = Pattern.compile(", ")
                .splitAsStream(prototype.substring(open + 1, prototype.length() - 1))
                .filter(text -> !text.isEmpty() && !text.equals("..."))
                .map(text -> new Parameter(List.of(text.replace("?", "").split("\\|", -1)), text.endsWith("?")))
                .toList();
        boolean methodStyleOnly = prototype.startsWith(".");
        return new BuiltInProcedure(
                prototype.substring(methodStyleOnly ? 1 : 0, open),
                method.getDeclaringClass(),
                method.getName(),
                parameters,
                method.isVarArgs(),
                method.getParameterCount() > parameters.size() + (method.isVarArgs() ? 1 : 0),
                methodStyleOnly,
                annotation.doc());
    }

    /** The position of the parameter that a named argument is for, or -1. */
    public int positionOf(String parameterName) {
        for (int i = 0; i < parameters.size(); i++) {
            if (parameters.get(i).names().contains(parameterName)) {
                return i;
            }
        }
        return -1;
    }
}
