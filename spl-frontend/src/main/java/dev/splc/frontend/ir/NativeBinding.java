package dev.splc.frontend.ir;

import dev.splc.frontend.type.Type;
import dev.splc.runtime.PublicApi;
import java.lang.reflect.Method;
import java.util.List;

/**
 * A native function as one call uses it.
 *
 * @param typeArguments the values of the prototype's type variables, in its order
 * @param mutableParameters for each SPL parameter, whether it is declared mutable
 */
@PublicApi
public record NativeBinding(
        String name, Method method, List<Type> typeArguments, List<Boolean> mutableParameters, boolean stateful) {}
