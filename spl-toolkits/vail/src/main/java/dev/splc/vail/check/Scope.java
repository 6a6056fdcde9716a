package dev.splc.vail.check;

import dev.splc.vail.ast.Word;
import dev.splc.vail.check.Variable.Kind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The variables that are visible at a point of a rule or procedure. A declaration holds to the end of its body, whatever
 * block it stands in; only function expressions, filters and maps keep theirs to themselves.
 */
final class Scope {
    private final Resolutions resolutions;
    private final Deque<Level> levels = new ArrayDeque<>();
    private int closureDepth;

    /** @param frame where the variables of the level are stored, which is {@code depth} closures down */
    private record Level(
            Map<String, Variable> names, List<Variable> frame, int depth, boolean takesDeclarations, boolean opaque) {}

    Scope(Resolutions resolutions) {
        this.resolutions = resolutions;
    }

    /** Checks code that becomes a Java method or lambda with variables of its own. */
    void function(Object body, Runnable check) {
        List<Variable> frame = new ArrayList<>();
        resolutions.frames.put(body, frame);
        closure(() -> within(new Level(new LinkedHashMap<>(), frame, closureDepth, true, true), check));
    }

    /** As {@link #function}, but only what {@link #bind} adds lies in its frame, and {@code var} reaches further out. */
    void callback(Object body, Runnable check) {
        List<Variable> frame = new ArrayList<>();
        resolutions.frames.put(body, frame);
        closure(() -> within(new Level(new LinkedHashMap<>(), frame, closureDepth, false, false), check));
    }

    /** Checks code that becomes a Java lambda with no variables of its own. */
    void closure(Runnable check) {
        closureDepth++;
        check.run();
        closureDepth--;
    }

    /** What {@link #bind} adds during the check is hidden afterwards, and new declarations too if they are contained. */
    void block(boolean containsDeclarations, Runnable check) {
        Level home = declaring();
        within(new Level(new LinkedHashMap<>(), home.frame, home.depth, containsDeclarations, false), check);
    }

    private void within(Level level, Runnable check) {
        levels.push(level);
        check.run();
        levels.pop();
    }

    /** A new variable of the innermost level, which may hide another. */
    Variable bind(Word name, Kind kind, int position) {
        return add(levels.element(), name, kind, position);
    }

    /** The variable that a declaration means: the earlier one of that name, unless a function expression lies between. */
    Variable declare(Word name, Kind kind) {
        for (Level level : levels) {
            Variable earlier = level.names.get(name.text());
            if (earlier != null) {
                resolutions.declared.put(name, earlier);
                use(earlier, true);
                return earlier;
            }
            if (level.opaque) {
                break;
            }
        }
        return add(declaring(), name, kind, 0);
    }

    private Level declaring() {
        return levels.stream().filter(Level::takesDeclarations).findFirst().orElseThrow();
    }

    private Variable add(Level level, Word name, Kind kind, int position) {
        Variable variable = new Variable(name, kind, position, level.depth);
        level.names.put(name.text(), variable);
        if (kind != Kind.STATE) {
            level.frame.add(variable);
        }
        resolutions.declared.put(name, variable);
        use(variable, false);
        return variable;
    }

    void use(Variable variable, boolean assigns) {
        variable.useAt(closureDepth, assigns);
    }

    @Nullable
    Variable find(String name) {
        for (Level level : levels) {
            Variable variable = level.names.get(name);
            if (variable != null) {
                return variable;
            }
        }
        return null;
    }

    Set<String> names() {
        Set<String> names = new TreeSet<>();
        levels.forEach(level -> names.addAll(level.names.keySet()));
        return names;
    }
}
