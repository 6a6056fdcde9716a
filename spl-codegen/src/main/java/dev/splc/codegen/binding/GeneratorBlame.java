package dev.splc.codegen.binding;

import dev.splc.codegen.jar.Javac;
import dev.splc.frontend.diagnostic.Diagnostic;
import dev.splc.frontend.graph.Program;
import java.util.List;
import java.util.Optional;

/** Lays an error in an operator's generated class at the door of the user's generator that wrote it. */
public final class GeneratorBlame implements Javac.Blame {
    private final Program program;
    private final List<UserOperator> operators;

    public GeneratorBlame(Program program, List<UserOperator> operators) {
        this.program = program;
        this.operators = operators;
    }

    @Override
    public Optional<Diagnostic> of(String operatorClass, String error) {
        // The class is named after the instance and then the operator, with a number if that is taken.
        return operators.stream()
                .filter(UserOperator::hasOwnGenerator)
                .filter(operator ->
                        operatorClass.matches(".*_" + operator.model().name() + "[_\\d]*"))
                .flatMap(operator -> program.operators().stream()
                        .filter(instance -> instance.model().equals(operator.model()))
                        .map(instance -> operator.blame(instance.span(), "wrote Java that does not compile: " + error)))
                .findFirst()
                .map(diagnostic -> diagnostic.withHint("--emit-java DIR saves the Java"));
    }
}
