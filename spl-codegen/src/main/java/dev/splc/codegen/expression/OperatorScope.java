package dev.splc.codegen.expression;

import com.palantir.javapoet.CodeBlock;
import dev.splc.codegen.spi.OperatorBuilder;

/** What the code of an operator's expressions and logic needs from the class that it is part of. */
public interface OperatorScope extends OperatorBuilder {
    /** The tuple that arrived at a port the given number of tuples, at least 1, before the current one. */
    CodeBlock history(int port, int age);

    /** Adds statements that run when the operator opens, ahead of all that {@link #onOpen} is given. */
    void beforeOpen(CodeBlock statements);
}
