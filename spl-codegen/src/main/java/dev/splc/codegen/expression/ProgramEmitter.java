package dev.splc.codegen.expression;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeSpec;
import dev.splc.codegen.ownership.Passing;
import dev.splc.codegen.spi.JavaCode;
import dev.splc.codegen.types.JavaTypes;
import dev.splc.frontend.graph.Program;
import dev.splc.frontend.graph.SharedDefinition;
import dev.splc.frontend.ir.Variable;
import dev.splc.frontend.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Writes the expressions of one program, and collects the classes that its operators share. */
public final class ProgramEmitter {
    private final Program source;
    private final JavaTypes types;
    private final Passing passing;
    private final Map<Integer, SharedDefinition> sharedVariables = new HashMap<>();
    private final Constants constants;
    private final Functions functions;

    public ProgramEmitter(String javaPackage, Program program) {
        source = program;
        program.sharedVariables()
                .forEach(shared -> sharedVariables.put(shared.variable().id(), shared));
        types = new JavaTypes(javaPackage, program.floatDivisionByZeroFails());
        passing = new Passing(program.functions());
        constants = new Constants(javaPackage, types, passing);
        functions = new Functions(javaPackage, program.functions(), passing);
    }

    /** The comment line that attributes the following statements to a line of the source. */
    public static CodeBlock locate(Span span) {
        // Java reads a backslash and a 'u' as an escape even in a comment.
        String file = span.file().name().replace('\\', '/').replaceAll("\\p{Cntrl}", "?");
        return CodeBlock.of("// $L:$L\n", file, span.line());
    }

    public Program source() {
        return source;
    }

    public JavaCode java() {
        return types;
    }

    public OperatorEmitter operator(OperatorScope operator) {
        return new OperatorEmitter(this, operator);
    }

    /** The top-level classes that the code written so far uses. Nothing may be written afterwards. */
    public List<TypeSpec> sharedTypes() {
        List<TypeSpec> classes = new ArrayList<>(functions.build(this));
        classes.addAll(constants.build());
        classes.addAll(types.build());
        return classes;
    }

    JavaTypes types() {
        return types;
    }

    boolean hasSharedVariables() {
        return !sharedVariables.isEmpty();
    }

    SharedDefinition shared(Variable variable) {
        return Objects.requireNonNull(sharedVariables.get(variable.id()));
    }

    Passing passing() {
        return passing;
    }

    Constants constants() {
        return constants;
    }

    Functions functions() {
        return functions;
    }
}
