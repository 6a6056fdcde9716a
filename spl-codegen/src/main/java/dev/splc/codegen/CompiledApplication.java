package dev.splc.codegen;

import dev.splc.codegen.jar.Bytecode;
import dev.splc.codegen.jar.JarContents;
import dev.splc.codegen.jar.MemoryClassLoader;
import dev.splc.codegen.pe.ApplicationGenerator;
import dev.splc.runtime.PublicApi;
import dev.splc.runtime.pe.Application;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An application's classes, in memory. */
@PublicApi
public final class CompiledApplication {
    private final String name;
    private final Path directory;
    private final Bytecode bytecode;
    private final Map<String, byte[]> ofToolkits;
    private final @Nullable Target target;

    CompiledApplication(
            String name, Path directory, Bytecode bytecode, Map<String, byte[]> ofToolkits, @Nullable Target target) {
        this.target = target;
        this.ofToolkits = ofToolkits;
        this.name = name;
        this.directory = directory;
        this.bytecode = bytecode;
    }

    /** The qualified name of the main composite. */
    public String name() {
        return name;
    }

    /** The absolute path of the application's folder. */
    public Path directory() {
        return directory;
    }

    /** What the Java compiler remarked on. Each is a blemish in a generator, and no concern of the program's author. */
    public List<String> javaWarnings() {
        return bytecode.warnings();
    }

    /** Loads the classes afresh, to be run in this JVM. */
    public Application load() {
        Map<String, byte[]> files = new HashMap<>(ofToolkits);
        files.putAll(bytecode.files());
        try {
            return new MemoryClassLoader(files, Compiler.class.getClassLoader())
                    .loadClass(ApplicationGenerator.MAIN_CLASS)
                    .asSubclass(Application.class)
                    .getConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("the generated main class cannot be loaded", e);
        }
    }

    String mainClass() {
        return target == null ? ApplicationGenerator.MAIN_CLASS : target.mainClass();
    }

    JarContents jarContents() throws IOException {
        return JarContents.reachableFrom(
                mainClass(),
                bytecode.files(),
                ofToolkits,
                Compiler.class.getClassLoader(),
                target == null ? path -> false : target::provides);
    }
}
