package dev.splc.vail.operator;

import dev.splc.frontend.model.GuestContext;
import dev.splc.frontend.model.GuestProgram;
import dev.splc.frontend.source.SourceFile;
import dev.splc.vail.ast.Unit;
import dev.splc.vail.check.Checker;
import dev.splc.vail.check.Program;
import dev.splc.vail.check.Shapes;
import dev.splc.vail.check.Surroundings;
import dev.splc.vail.parse.Parser;
import dev.splc.vail.resource.ResourceKind;
import dev.splc.vail.resource.declare.Declarations;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The checked VAIL files of an invocation, with the resources that are declared beside them. */
record Application(Program program, Declarations declarations) implements GuestProgram {
    private static final String JSON = ".json";

    /** Empty after reporting an error. */
    static Optional<Application> read(GuestContext context) {
        List<SourceFile> code = new ArrayList<>();
        Map<String, SourceFile> json = new LinkedHashMap<>();
        for (SourceFile file : context.files(Language.PROGRAM, Language.EXTENSION, JSON)) {
            if (file.name().endsWith(JSON)) {
                json.putIfAbsent(file.name(), file);
            } else {
                code.add(file);
                context.beside(file, JSON).forEach(other -> json.putIfAbsent(other.name(), other));
            }
        }
        Declarations declarations = Declarations.read(List.copyOf(json.values()), context::report);
        boolean declared = !context.hasErrors();
        List<Unit> units = new ArrayList<>();
        code.forEach(file -> Parser.parse(file, context::report).ifPresent(units::add));
        if (!declared) {
            return Optional.empty();
        }
        // A file that does not parse may declare any name.
        Surroundings surroundings = new Surroundings(declarations.catalog(), Set.of(), context.hasErrors());
        return Checker.check(units, surroundings, context::report)
                .filter(program -> !context.hasErrors())
                .map(program -> new Application(program, declarations));
    }

    boolean creates(ResourceKind kind) {
        return program.needsCompiler() || program.created().contains(kind);
    }

    @Override
    public String stateShape() {
        Stream<String> triggers =
                program.rules().stream().map(rule -> rule.home().qualifiedName() + " " + Shapes.of(rule.when()));
        Stream<String> states = declarations.names(ResourceKind.SERVICE).stream()
                .map(name -> name + declarations.globalState(name) + declarations.partitionedState(name));
        return Stream.concat(triggers, states).distinct().sorted().collect(Collectors.joining("\n"));
    }
}
