package dev.splc.runtime.host;

import dev.splc.runtime.pe.Application;
import dev.splc.runtime.pe.OperatorContext;
import dev.splc.runtime.value.Tuple;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reports and counts the tuples that {@code @catch} or {@code --resilient} has operators skip. */
final class SkippedTuples {
    private final Application application;
    private final Console console;
    private final Map<OperatorContext, Long> counts = new LinkedHashMap<>();
    private @Nullable FailureText text;

    SkippedTuples(Application application, Console console) {
        this.application = application;
        this.console = console;
    }

    synchronized void add(OperatorContext operator, Throwable cause, @Nullable Tuple shown, boolean stackTrace) {
        if (text == null) {
            text = new FailureText(application);
        }
        counts.put(operator, counts.getOrDefault(operator, 0L) + 1);
        console.report(text.ofSkipped(operator, cause, shown, stackTrace));
    }

    synchronized void summarize() {
        for (Map.Entry<OperatorContext, Long> entry : counts.entrySet()) {
            long count = entry.getValue();
            console.report(entry.getKey().location() + ": warning: "
                    + entry.getKey().name() + " skipped " + count + (count == 1 ? " tuple" : " tuples") + " in all");
        }
    }
}
