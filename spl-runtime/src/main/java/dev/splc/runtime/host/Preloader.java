package dev.splc.runtime.host;

import dev.splc.runtime.value.RString;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Loads and verifies the classes of some operators on a spare core, while the main thread sets up the host. It runs none of
 * their initialisers, so the two threads cannot wait for each other.
 */
final class Preloader implements Runnable {
    private final Class<?> element;
    private final List<Class<?>> found = new ArrayList<>();
    private final Set<Class<?>> seen = new HashSet<>();

    Preloader(Class<?> element) {
        this.element = element;
    }

    static void start(Class<?> element) {
        if (Runtime.getRuntime().availableProcessors() > 1) {
            Thread thread = new Thread(new Preloader(element), "preloader");
            thread.setDaemon(true);
            thread.start();
        }
    }

    @Override
    public void run() {
        // The first word that is read from bytes makes the JDK generate classes.
        RString.of(new byte[Long.BYTES]);
        try {
            load();
        } catch (LinkageError reportedByWhoeverNeedsTheClass) {
            // A field may have the type of an optional library.
        }
    }

    /** Goes from the element's nested classes through superclasses and the types of fields, and returns them all. */
    List<Class<?>> load() {
        for (Class<?> member : element.getNestMembers()) {
            add(member);
        }
        for (int next = 0; next < found.size(); next++) {
            add(found.get(next).getSuperclass());
            for (Field field : found.get(next).getDeclaredFields()) {
                add(field.getType());
            }
        }
        return found;
    }

    private void add(@Nullable Class<?> type) {
        if (type != null && isOwn(type.getName()) && seen.add(type)) {
            found.add(type);
        }
    }

    private boolean isOwn(String name) {
        return name.startsWith("dev.splc.") || name.startsWith(element.getPackageName());
    }
}
