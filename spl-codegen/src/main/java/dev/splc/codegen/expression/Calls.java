package dev.splc.codegen.expression;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.splc.codegen.ownership.Need;
import dev.splc.codegen.ownership.Passing;
import dev.splc.codegen.ownership.Places;
import dev.splc.codegen.syntax.JavaExpr;
import dev.splc.codegen.syntax.Lines;
import dev.splc.codegen.types.JavaTypes;
import dev.splc.frontend.ir.Expr;
import dev.splc.frontend.type.Primitive;
import dev.splc.frontend.type.Type;
import dev.splc.runtime.SpecialisedBy;
import dev.splc.runtime.pe.OperatorContext;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Writes calls of SPL and native functions, whose parameters are all by reference. */
final class Calls {
    private final Expressions expressions;
    private final JavaTypes types;
    private final Scope scope;
    private final Passing passing;

    Calls(Expressions expressions) {
        this.expressions = expressions;
        this.types = expressions.types();
        this.scope = expressions.scope();
        this.passing = expressions.program().passing();
    }

    JavaExpr call(Expr.Call call) {
        Set<Integer> overlapping = scope.ownership().aliases().overlappingArguments(call);
        Functions functions = expressions.program().functions();
        Functions.Callee callee = functions.callee(call.function(), !overlapping.isEmpty());
        boolean changes = Places.changesAnything(call);
        List<JavaExpr> arguments = new ArrayList<>();
        if (functions.needsContext(call.function())) {
            arguments.add(scope.context());
        }
        if (!callee.takesFields()) {
            for (int i = 0; i < call.arguments().size(); i++) {
                arguments.add(argument(call, i, overlapping, changes));
            }
            return callee.method().call(arguments);
        }
        Filling filling = new Filling(expressions, callee.frame());
        for (int i = 0; i < call.arguments().size(); i++) {
            int index = i;
            filling.add(List.of(call.arguments().get(index)), (inside, frame) -> new Lines()
                    .assign(
                            frame.field(callee.parameterNames().get(index)),
                            new Calls(inside).argument(call, index, overlapping, changes))
                    .build());
        }
        return filling.intoNew(JavaExpr.create(callee.frame(), arguments)).call(Frame.RUN);
    }

    JavaExpr callNative(Expr.NativeCall call) {
        Method method = call.function().method();
        JavaExpr result =
                JavaExpr.callStatic(ClassName.get(method.getDeclaringClass()), method.getName(), nativeArguments(call));
        if (call.type() == Primitive.VOID) {
            return result;
        }
        if (!TypeName.get(method.getGenericReturnType()).equals(types.typeName(call.type()))) {
            result = types.values().asCarrier(call.type(), result);
        }
        return bounded(call.type(), result);
    }

    List<JavaExpr> nativeArguments(Expr.NativeCall call) {
        Class<?>[] parameters = call.function().method().getParameterTypes();
        List<JavaExpr> arguments = new ArrayList<>();
        int typeArguments = 0;
        for (int i = 0; i < parameters.length - call.arguments().size(); i++) {
            arguments.add(
                    parameters[i] == OperatorContext.class
                            ? scope.context()
                            : describe(
                                    parameters[i],
                                    call.function().typeArguments().get(typeArguments++)));
        }
        Set<Integer> overlapping = scope.ownership().aliases().overlappingArguments(call);
        boolean changes = Places.changesAnything(call);
        for (int i = 0; i < call.arguments().size(); i++) {
            arguments.add(nativeArgument(call, i, overlapping.contains(i), changes));
        }
        return arguments;
    }

    private JavaExpr describe(Class<?> parameter, Type type) {
        return parameter.isAnnotationPresent(SpecialisedBy.class)
                ? JavaExpr.foreign(types.specialised(parameter, type))
                : types.descriptors().of(type);
    }

    /** Where arguments overlap, the callee takes each of them as a {@code Ref}. */
    private JavaExpr argument(Expr.Call call, int index, Set<Integer> overlapping, boolean changes) {
        Expr argument = call.arguments().get(index);
        boolean isReplaceable = passing.needsRef(call, index);
        if (isReplaceable || overlapping.contains(index)) {
            return reference(argument, isReplaceable, false);
        }
        JavaExpr value = plain(argument, Passing.isMutable(call, index), changes);
        return overlapping.isEmpty() ? value : types.refs().cell(argument.type(), value);
    }

    private JavaExpr nativeArgument(Expr.NativeCall call, int index, boolean overlaps, boolean changes) {
        Expr argument = call.arguments().get(index);
        boolean isMutable = Passing.isMutable(call, index);
        if (passing.needsRef(call, index)) {
            return reference(argument, true, argument.type() instanceof Type.BoundedString);
        }
        // A native function may count on its immutable arguments staying as they are.
        return overlaps && !isMutable ? expressions.emit(argument, Need.KEEP) : plain(argument, isMutable, changes);
    }

    /** A computed value may share parts with a place that the call changes, unless it is frozen. */
    private JavaExpr plain(Expr argument, boolean isMutable, boolean callChangesPlaces) {
        if (!Places.isPlace(argument)) {
            Need need = callChangesPlaces ? Need.KEEP : Need.READ;
            return expressions.emit(argument, isMutable ? Need.OWN : need);
        } else if (!isMutable) {
            return expressions.read(argument);
        }
        Lines before = new Lines();
        JavaExpr value =
                new Stores(expressions).place(argument, Stores.Use.ONCE, before).value();
        return JavaExpr.after(before, value);
    }

    private JavaExpr reference(Expr argument, boolean isReplaceable, boolean enforcesBound) {
        Type type = argument.type();
        if (!Places.isPlace(argument)) {
            return types.refs().cell(type, expressions.emit(argument, Need.OWN));
        }
        Lines before = new Lines();
        Place place = new Stores(expressions).place(argument, Stores.Use.LATER, before);
        JavaExpr own = place.ref();
        if (own != null && !enforcesBound) {
            return own;
        }
        if (Places.isPart(argument) && !expressions.isTrivial(argument)) {
            // A place that does not exist is an error even if the callee never uses it.
            expressions.temporary(type, "checked", place.value(), before);
        }
        String parameter = scope.name("value");
        CodeBlock store = isReplaceable
                ? place.store()
                        .of(enforcesBound ? bounded(type, JavaExpr.of("$L", parameter)) : JavaExpr.of("$L", parameter))
                : new Lines()
                        .statement("throw new $T()", UnsupportedOperationException.class)
                        .build();
        return JavaExpr.after(before, types.refs().view(type, place.value(), parameter, store));
    }

    /** A native function does not know the bound of a string. */
    private JavaExpr bounded(Type type, JavaExpr value) {
        return type instanceof Type.BoundedString ? types.casts().cast(Primitive.RSTRING, type, value) : value;
    }
}
