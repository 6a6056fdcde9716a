package dev.splc.vail.check;

import dev.splc.frontend.check.Wording;
import dev.splc.vail.ast.Declaration;
import dev.splc.vail.ast.Declaration.Modifier;
import dev.splc.vail.ast.Declaration.Parameter;
import dev.splc.vail.ast.Declaration.TypeName;
import dev.splc.vail.ast.Expression;
import dev.splc.vail.ast.VailCode;
import dev.splc.vail.ast.Word;
import dev.splc.vail.check.Index.Access;
import dev.splc.vail.resource.ResourceKind;
import dev.splc.vail.value.VailError;
import dev.splc.vail.value.VailType;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Checks a procedure's modifiers, parameters and options, and has its body checked. */
final class ProcedureChecker {
    private static final List<String> KEY_TYPES =
            List.of("String", "Integer", "Decimal", "Currency", "DateTime", "ResourceReference");
    private static final List<String> OTHER_TYPES =
            List.of("Real", "Boolean", "GeoJSON", "Object", "Map", "Value", "Any");
    private static final Map<String, Option> OPTIONS = Map.of(
            "properties", new Option(Map.class, "an object"),
            "profiles", new Option(List.class, "an array of strings"),
            "ars_public", new Option(Boolean.class, "true or false"),
            "ars_group", new Option(String.class, "a string"),
            "ars_dependentResource", new Option(String.class, "a string"),
            "ars_relationships", new Option(List.class, "an array"));

    private record Option(Class<?> carrier, String description) {}

    private final Site site;
    private final Problems problems;
    private final Declaration.Procedure procedure;

    ProcedureChecker(Site site, Declaration.Procedure procedure) {
        this.site = site;
        this.problems = site.problems();
        this.procedure = procedure;
    }

    Program.Procedure check(String description) {
        checkModifiers();
        Map<String, @Nullable Object> defaults = new HashMap<>();
        Set<String> seen = new HashSet<>();
        for (Parameter parameter : procedure.parameters()) {
            if (!seen.add(parameter.name().text())) {
                problems.report(VailCode.DUPLICATE, parameter.name().span(), "another parameter has this name");
            }
            checkParameter(parameter, defaults);
        }
        if (procedure.result() != null) {
            checkType(procedure.result().type());
        }
        BodyChecker body = new BodyChecker(site);
        body.routine(procedure, procedure.body(), scope -> {
            for (int i = 0; i < procedure.parameters().size(); i++) {
                scope.bind(procedure.parameters().get(i).name(), Variable.Kind.PARAMETER, i);
            }
        });
        return new Program.Procedure(procedure, site.home(), description, options(), defaults);
    }

    private void checkModifiers() {
        String service = site.home().service();
        Set<Modifier> modifiers = procedure.modifiers();
        if (service == null && !modifiers.isEmpty()) {
            refuse(
                    "only a service's procedure has modifiers",
                    "name it `Service." + procedure.name().text() + "`");
        } else if (modifiers.contains(Modifier.GLOBAL) && site.access() != Access.GLOBAL) {
            refuse("the procedure is GLOBAL, but `" + service + "` declares no global state", null);
        } else if (modifiers.contains(Modifier.MULTI_PARTITION) && site.access() != Access.PARTITIONED) {
            refuse("the procedure is MULTI PARTITION, but `" + service + "` declares no partitioned state", null);
        } else if (site.access() == Access.PARTITIONED && modifiers.isEmpty() && !startsWithKey()) {
            refuse(
                    "the first parameter chooses a partition of `" + service + "`, and must be "
                            + Wording.list(KEY_TYPES, "or"),
                    "or make the procedure GLOBAL, MULTI PARTITION or STATELESS");
        }
    }

    private boolean startsWithKey() {
        if (procedure.parameters().isEmpty()) {
            return false;
        }
        Parameter first = procedure.parameters().get(0);
        return !first.array()
                && (first.type() == null
                        || KEY_TYPES.contains(first.type().name().text()));
    }

    private void refuse(String message, @Nullable String hint) {
        problems.report(VailCode.BAD_SIGNATURE, procedure.name().span(), message, hint);
    }

    private void checkParameter(Parameter parameter, Map<String, @Nullable Object> defaults) {
        TypeName type = parameter.type();
        if (type != null) {
            checkType(type);
        } else if (procedure.parameters().stream().anyMatch(other -> other.type() != null)) {
            problems.report(
                    VailCode.BAD_SIGNATURE,
                    parameter.name().span(),
                    "typed and untyped parameters are mixed",
                    "the type `Any` takes every value");
        }
        Expression fallback = parameter.fallback();
        if (fallback != null) {
            Constants.evaluate(fallback, "a default", problems, value -> {
                defaults.put(parameter.name().text(), value);
                try {
                    if (type != null && !parameter.array()) {
                        VailType.named(type.name().text()).ifPresent(standard -> standard.convert(value));
                    }
                } catch (VailError e) {
                    problems.report(VailCode.BAD_SIGNATURE, fallback.span(), e.getMessage());
                }
            });
        }
    }

    private void checkType(TypeName type) {
        Word name = type.name();
        if (type.scale() != null && !Set.of("Decimal", "Currency").contains(name.text())) {
            problems.report(VailCode.BAD_SIGNATURE, name.span(), "only Decimal and Currency have a scale");
        }
        String qualified = site.names().qualify(ResourceKind.TYPE, name.text());
        if (VailType.named(name.text()).isPresent()
                || site.index().names(ResourceKind.TYPE).contains(qualified)) {
            return;
        }
        Set<String> standard = new TreeSet<>(KEY_TYPES);
        standard.addAll(OTHER_TYPES);
        String meant = Wording.didYouMean(name.text(), standard);
        if (standard.stream().anyMatch(name.text()::equalsIgnoreCase)) {
            problems.report(VailCode.UNKNOWN_RESOURCE, name.span(), "there is no type `" + name.text() + "`", meant);
        } else {
            String message = "the type `" + qualified + "` is not declared, and stands for any Object";
            problems.unlessCreated(ResourceKind.TYPE, VailCode.UNDECLARED, name.span(), message, meant);
        }
    }

    private Map<String, @Nullable Object> options() {
        Map<String, @Nullable Object> options = new LinkedHashMap<>();
        for (Expression.Named given : procedure.options()) {
            Word written = given.name();
            String name = OPTIONS.keySet().stream()
                    .filter(known -> known.equalsIgnoreCase(written.text())
                            || written.text().equalsIgnoreCase("ars_" + known))
                    .findFirst()
                    .orElse(null);
            if (name == null) {
                String hint = Wording.suggest(written.text(), new TreeSet<>(OPTIONS.keySet()), "the options are");
                problems.report(VailCode.BAD_OPTION, written.span(), "a procedure has no such option", hint);
                continue;
            }
            Option option = Objects.requireNonNull(OPTIONS.get(name));
            Constants.evaluate(given.value(), "an option of a procedure", problems, value -> {
                if (!option.carrier().isInstance(value) || (name.equals("profiles") && !holdsStrings(value))) {
                    problems.report(
                            VailCode.BAD_OPTION,
                            given.value().span(),
                            "`" + name + "` must be " + option.description());
                }
                options.put(name, value);
            });
        }
        if (options.get("ars_public") instanceof Boolean open && open && !options.containsKey("profiles")) {
            problems.report(
                    VailCode.BAD_OPTION,
                    procedure.name().span(),
                    "a public procedure must say with which profiles it runs",
                    "add `profiles = [...]` to its WITH clause");
        }
        return options;
    }

    private static boolean holdsStrings(@Nullable Object value) {
        return value instanceof List<?> list && list.stream().allMatch(String.class::isInstance);
    }
}
