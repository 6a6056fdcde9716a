package dev.splc.frontend.ast;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a file defines. {@code doc} is the text of the SPLDOC comment before it. */
public sealed interface Definition {
    Name name();

    /** {@code shared} is {@code static} or {@code public}, inside a composite. */
    record TypeDefinition(
            Name name,
            boolean shared,
            TypeSyntax type,
            @Nullable String doc) implements Definition {}

    record FunctionDefinition(
            Name name,
            boolean isPublic,
            boolean stateful,
            TypeSyntax returnType,
            List<Formal> formals,
            Statement.Block body,
            @Nullable String doc)
            implements Definition {}

    /** A parameter of a function. */
    record Formal(boolean mutable, TypeSyntax type, Name name) {}

    record Composite(
            Name name,
            boolean isPublic,
            List<Annotation> annotations,
            List<Port> inputs,
            List<Port> outputs,
            List<Parameter> parameters,
            List<TypeDefinition> types,
            List<SharedVariable> variables,
            List<Invocation> graph,
            List<Clause> configs,
            @Nullable String doc)
            implements Definition {
        public boolean isTest() {
            return annotations.stream().anyMatch(Annotation::isTest);
        }
    }

    /** A port of a composite; the type is a tuple body. */
    record Port(@Nullable TypeSyntax type, Name name) {}

    /** What a composite's parameter stands for. */
    enum Mode {
        ATTRIBUTE,
        EXPRESSION,
        FUNCTION,
        OPERATOR,
        TYPE
    }

    /** A composite's parameter; {@code defaults} is empty if it is required. */
    record Parameter(Mode mode, List<TypeSyntax> typeArguments, Name name, List<Expression> defaults) {}

    /** An entry of the var clause. */
    record SharedVariable(
            Name name,
            boolean isPublic,
            boolean isStatic,
            boolean mutable,
            TypeSyntax type,
            @Nullable Expression initializer,
            List<Clause> configs) {}
}
