package dev.splc.codegen.binding;

import dev.splc.codegen.diagnostic.ToolkitCode;
import dev.splc.codegen.jar.ClassReferences;
import dev.splc.frontend.diagnostic.Diagnostic;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Chooses the users' Java that an application carries. A unit of which any class is needed goes in whole, since
 * libraries load classes and resources by name; only what belongs to the compiler, such as a generator, stays behind.
 */
public final class Carriage {
    private static final List<String> COMPILER = List.of("dev/splc/codegen/", "dev/splc/frontend/");

    private final List<JavaUnit> units;
    private final Map<String, JavaUnit> owners = new HashMap<>();

    /** For each class that cannot run without the compiler, the class that it needs on the way there. */
    private final Map<String, String> compileTime = new HashMap<>();

    /** The units are in the order of lookup. */
    public Carriage(List<JavaUnit> units) {
        this.units = units;
        units.forEach(unit -> unit.files.keySet().forEach(path -> owners.putIfAbsent(path, unit)));
        for (boolean grew = true; grew; ) {
            int known = compileTime.size();
            units.forEach(unit -> unit.files.keySet().forEach(this::markIfCompileTime));
            grew = compileTime.size() > known;
        }
    }

    private void markIfCompileTime(String path) {
        Objects.requireNonNull(owners.get(path)).referencesOf(path).stream()
                .filter(needed ->
                        compileTime.containsKey(needed) || COMPILER.stream().anyMatch(needed::startsWith))
                .findFirst()
                .ifPresent(needed -> compileTime.putIfAbsent(path, needed));
    }

    /** The {@code wanted} units go in anyway. {@code companions} gives the units that come with one, whether or not it refers to them. */
    public Map<String, byte[]> of(
            Map<String, byte[]> generated,
            List<JavaUnit> wanted,
            Function<JavaUnit, List<JavaUnit>> companions,
            Consumer<Diagnostic> problems) {
        Deque<JavaUnit> pending = new ArrayDeque<>(wanted);
        for (String path : owners.isEmpty() ? Set.<String>of() : neededBy(generated)) {
            JavaUnit owner = owners.get(path);
            if (owner != null && compileTime.containsKey(path)) {
                problems.accept(needsCompiler(path, owner));
            } else if (owner != null) {
                pending.add(owner);
            }
        }
        Set<JavaUnit> needed = new HashSet<>();
        while (!pending.isEmpty()) {
            JavaUnit unit = pending.remove();
            if (needed.add(unit)) {
                pending.addAll(companions.apply(unit));
                unit.files.keySet().stream()
                        .filter(path -> !compileTime.containsKey(path))
                        .flatMap(path -> unit.referencesOf(path).stream())
                        .flatMap(path -> Stream.ofNullable(owners.get(path)))
                        .forEach(pending::add);
            }
        }
        Map<String, byte[]> carried =
                JavaUnit.merge(units.stream().filter(needed::contains).toList());
        carried.keySet().removeAll(compileTime.keySet());
        return carried;
    }

    private static Set<String> neededBy(Map<String, byte[]> generated) {
        Set<String> needed = new TreeSet<>();
        generated.forEach((path, bytes) -> {
            if (path.endsWith(".class")) {
                needed.addAll(ClassReferences.filesNeededBy(bytes));
            }
        });
        return needed;
    }

    private Diagnostic needsCompiler(String path, JavaUnit owner) {
        List<String> chain = new ArrayList<>();
        for (String step = compileTime.get(path); step != null; step = compileTime.get(step)) {
            chain.add(JavaDeclarations.className(step));
        }
        return Diagnostic.of(
                        ToolkitCode.NEEDS_COMPILER,
                        owner.locate(path, path),
                        "the running application needs " + JavaDeclarations.className(path)
                                + ", which refers to the compiler, through " + String.join(" and ", chain))
                .withHint("put run-time code in a top-level class of its own, apart from any generator");
    }
}
