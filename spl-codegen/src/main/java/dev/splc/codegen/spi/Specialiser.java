package dev.splc.codegen.spi;

import com.palantir.javapoet.TypeSpec;
import dev.splc.frontend.type.Type;
import dev.splc.runtime.PublicApi;

/** Generates the subclasses of a class that names it in {@code SpecialisedBy}. It has a public default constructor. */
@PublicApi
public interface Specialiser {
    /** Gives an empty class its superclass and members. The program's one instance is made without arguments. */
    void specialise(TypeSpec.Builder subclass, Type type, JavaCode java);
}
