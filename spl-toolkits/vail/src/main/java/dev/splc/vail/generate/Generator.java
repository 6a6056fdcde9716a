package dev.splc.vail.generate;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.splc.frontend.source.SourceFile;
import dev.splc.vail.ast.Declaration;
import dev.splc.vail.check.Program;
import dev.splc.vail.engine.Engine;
import dev.splc.vail.resource.ResourceKind;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import javax.lang.model.element.Modifier;

/** Writes the classes of a program: one for each file, and a root whose {@value #INSTALL} fills an engine. */
public final class Generator {
    public static final String INSTALL = "install";

    private final Program program;
    private final Function<String, ClassName> classNames;
    private final Map<SourceFile, FileGenerator> files = new LinkedHashMap<>();
    private final CodeBlock.Builder install = CodeBlock.builder();

    /** The function gives an unused class name that is close to a hint. */
    public Generator(Program program, Function<String, ClassName> classNames) {
        this.program = program;
        this.classNames = classNames;
    }

    /** Adds a resource that is declared in JSON. */
    public void declare(ResourceKind kind, String json) {
        install.add("engine.declare($T.$N, $L);\n", ResourceKind.class, kind.name(), Literals.string(json));
    }

    /** Adds statements that see the {@code engine}. */
    public void prepare(CodeBlock statements) {
        install.add(statements);
    }

    public List<TypeSpec> classes(ClassName root) {
        program.procedures().forEach(procedure -> fileOf(procedure.syntax()).add(procedure));
        program.rules().forEach(rule -> fileOf(rule.syntax()).add(rule));
        List<TypeSpec> classes = new ArrayList<>();
        classes.add(TypeSpec.classBuilder(root)
                .addModifiers(Modifier.PUBLIC, Modifier.FINAL)
                .addMethod(MethodSpec.methodBuilder(INSTALL)
                        .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
                        .addParameter(Engine.class, "engine")
                        .addCode(install.build())
                        .build())
                .build());
        files.values().forEach(file -> classes.add(file.build()));
        return classes;
    }

    private FileGenerator fileOf(Declaration declaration) {
        return files.computeIfAbsent(declaration.name().span().file(), file -> {
            String stem = FileGenerator.baseName(file).replaceFirst("\\.[^.]*$", "");
            ClassName name = classNames.apply("Vail_" + stem.replaceAll("\\W", "_"));
            install.add("$T.$N(engine);\n", name, FileGenerator.DEFINE);
            return new FileGenerator(program.resolutions(), name, file);
        });
    }
}
