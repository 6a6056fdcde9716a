package dev.splc.frontend.check.config;

import dev.splc.frontend.ast.Annotation;
import dev.splc.frontend.ast.Expression;
import dev.splc.frontend.ast.Invocation;
import dev.splc.frontend.check.CheckCode;
import dev.splc.frontend.check.Rejected;
import dev.splc.frontend.check.scope.Scope;
import dev.splc.frontend.graph.Execution;
import dev.splc.frontend.graph.ParallelRegion;
import dev.splc.runtime.pe.Catching;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks {@code @catch} and {@code @threading}, which hold for all that an invocation expands to. */
public final class ExecutionAnnotations {

    private final Scope scope;
    private final AnnotationValues values;

    public ExecutionAnnotations(Scope scope) {
        this.scope = scope;
        this.values = new AnnotationValues(scope);
    }

    /** The annotation of that name; a second one is an error. */
    public Optional<Annotation> single(List<Annotation> all, String name) {
        List<Annotation> named =
                all.stream().filter(each -> each.name().text().equals(name)).toList();
        if (named.size() > 1) {
            values.invalid(named.get(1).span(), "`@" + name + "` is given twice", null);
        }
        return named.stream().findFirst();
    }

    /** What holds inside the definition of a composite whose instance has that name. */
    public Execution ofDefinition(List<Annotation> all, String name, Execution outer) {
        for (Annotation annotation : all) {
            String word = annotation.name().text();
            if (Set.of("parallel", "catch", "view").contains(word)) {
                values.invalid(
                        annotation.span(), "`@" + word + "` belongs on an invocation, not on a definition", null);
            }
        }
        Execution.Threading inherited = outer.threading();
        Execution.Threading own = threading(all, name, inherited);
        // As with config options, the invocation outranks the definition.
        boolean outranked = inherited != null && inherited.scope().equals(name);
        return new Execution(outer.regions(), outer.catching(), outranked ? inherited : own, List.of());
    }

    /** What holds for an invocation of that name, which is itself the region if one is given. */
    public Execution ofInvocation(
            Invocation invocation, boolean primitive, String name, @Nullable ParallelRegion region, Execution outer) {
        Optional<Annotation> catching = single(invocation.annotations(), "catch");
        if (catching.isPresent() && primitive && invocation.inputs().isEmpty()) {
            scope.reporter()
                    .report(
                            CheckCode.IDLE_ANNOTATION,
                            catching.get().span(),
                            "`@catch` skips input tuples, and this operator has no input");
        }
        return new Execution(
                Stream.concat(outer.regions().stream(), Stream.ofNullable(region))
                        .toList(),
                catching.flatMap(each -> Rejected.attempt(() -> catching(each))).orElse(outer.catching()),
                threading(invocation.annotations(), name, outer.threading()),
                List.of());
    }

    private Execution.Catch catching(Annotation annotation) {
        Map<String, Expression> elements =
                values.elements(annotation, List.of("exception"), List.of("tupleTrace", "stackTrace"));
        String word = values.word(Objects.requireNonNull(elements.get("exception")), "none", "streams", "std", "all");
        return new Execution.Catch(
                Catching.valueOf(word.toUpperCase(Locale.ROOT)),
                values.flag(elements, "tupleTrace"),
                values.flag(elements, "stackTrace"));
    }

    private Execution.@Nullable Threading threading(
            List<Annotation> all, String name, Execution.@Nullable Threading outer) {
        return single(all, "threading")
                .flatMap(each -> Rejected.attempt(() -> threading(each, name)))
                .orElse(outer);
    }

    private Execution.Threading threading(Annotation annotation, String name) {
        Map<String, Expression> elements = values.elements(annotation, List.of("model"), List.of("threads", "elastic"));
        String model = values.word(
                Objects.requireNonNull(elements.get("model")), "manual", "automatic", "dynamic", "dedicated");
        for (Map.Entry<String, Expression> element : elements.entrySet()) {
            if (!element.getKey().equals("model") && !model.equals("dynamic")) {
                throw values.invalid(
                        element.getValue().span(), "`" + element.getKey() + "` needs `model = dynamic`", null);
            }
        }
        if (values.flag(elements, "elastic")) {
            scope.reporter()
                    .report(
                            CheckCode.IDLE_ANNOTATION,
                            Objects.requireNonNull(elements.get("elastic")).span(),
                            "`elastic` has no effect: the number of threads is fixed when the program is compiled");
        }
        Expression threads = elements.get("threads");
        int unlimited = model.equals("dynamic") || model.equals("dedicated") ? Integer.MAX_VALUE : 0;
        return new Execution.Threading(name, model, threads == null ? unlimited : values.count(threads, "threads"));
    }
}
