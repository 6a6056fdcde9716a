package dev.splc.vail.check;

import dev.splc.frontend.check.Wording;
import dev.splc.frontend.source.Span;
import dev.splc.vail.ast.Declaration;
import dev.splc.vail.ast.Expression;
import dev.splc.vail.ast.Expression.Arguments;
import dev.splc.vail.ast.VailCode;
import dev.splc.vail.ast.Word;
import dev.splc.vail.builtin.BuiltInProcedure;
import dev.splc.vail.builtin.BuiltIns;
import dev.splc.vail.check.Index.Access;
import dev.splc.vail.check.Index.Signature;
import dev.splc.vail.data.Aggregate;
import dev.splc.vail.resource.ResourceKind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Finds what a call runs, and checks that it may. */
final class CallChecker {
    private static final String SYSTEM = "system.";

    private final Site site;
    private final Problems problems;
    private final BodyChecker body;
    private boolean inAggregate;

    CallChecker(Site site, BodyChecker body) {
        this.site = site;
        this.problems = site.problems();
        this.body = body;
    }

    void check(Expression.Call call) {
        if (checkAggregate(call)) {
            return;
        }
        site.resolutions().callees.put(call, callee(call));
        call.arguments().values().forEach(body::expression);
    }

    private Callee callee(Expression.Call call) {
        Expression callee = call.callee();
        List<String> path = Expression.pathOf(callee);
        Word name = new Word(String.join(".", path), callee.span());
        Variable root = path.isEmpty() ? null : body.variable(path.get(0));
        // A variable hides a service of its name, unless only a SELECT made it; it hides no procedure.
        boolean mayBeProcedure = root == null || root.kind() == Variable.Kind.RESULT || path.size() == 1;
        if (!path.isEmpty() && mayBeProcedure) {
            Callee known = known(name, call.arguments(), false);
            if (known != null) {
                return known;
            }
            if (root == null && !(body.hasSubject() && path.size() > 1 && !isService(name.qualifier()))) {
                return unknown(name, call.arguments());
            }
        }
        if (callee instanceof Expression.Member member) {
            return method(member, call.arguments());
        }
        body.expression(callee);
        if (!call.arguments().named().isEmpty()) {
            problems.report(VailCode.BAD_ARGUMENTS, call.span(), "a function expression takes no named arguments");
        }
        return new Callee.Value(callee, call.arguments().positional());
    }

    /** The procedure of an EXECUTE. One that runs elsewhere need not exist here. */
    Callee executed(Word name, Arguments arguments, boolean remote) {
        if (remote) {
            String declared = declaredName(name);
            return new Callee.Declared(declared == null ? qualified(name) : declared, arguments);
        }
        Callee known = known(name, arguments, true);
        return known == null ? unknown(name, arguments) : known;
    }

    private @Nullable Callee known(Word name, Arguments arguments, boolean executed) {
        boolean system = name.text().startsWith(SYSTEM);
        String declared = system ? null : declaredName(name);
        if (declared != null) {
            return declared(declared, name.span(), arguments, executed);
        }
        return BuiltIns.procedure(builtInName(name))
                .map(procedure -> builtIn(procedure, name.span(), List.of(), arguments))
                .orElse(null);
    }

    private String builtInName(Word name) {
        if (name.text().startsWith(SYSTEM)) {
            return name.text().substring(SYSTEM.length());
        }
        String service = site.names().importedAs(ResourceKind.SERVICE, name.qualifier());
        String procedure = site.names().importedAs(ResourceKind.PROCEDURE, name.text());
        return service != null ? service + "." + name.simple() : procedure != null ? procedure : name.text();
    }

    private @Nullable String declaredName(Word name) {
        Set<String> declared = site.index().names(ResourceKind.PROCEDURE);
        String qualified = qualified(name);
        if (declared.contains(qualified)) {
            return qualified;
        }
        // The short name of a procedure of the same service hides nothing, so Svc.size may call the built-in size.
        String sibling = site.home().service() + "." + name.text();
        return site.home().service() != null
                        && declared.contains(sibling)
                        && BuiltIns.procedure(name.text()).isEmpty()
                ? sibling
                : null;
    }

    String qualified(Word name) {
        return name.qualifier().isEmpty()
                ? site.names().qualify(ResourceKind.PROCEDURE, name.text())
                : site.names().qualify(ResourceKind.SERVICE, name.qualifier()) + "." + name.simple();
    }

    private boolean isService(String name) {
        return BuiltIns.isService(name)
                || BuiltIns.leftOut(name).isPresent()
                || site.index()
                        .names(ResourceKind.SERVICE)
                        .contains(site.names().qualify(ResourceKind.SERVICE, name));
    }

    private Callee unknown(Word name, Arguments arguments) {
        String qualified = qualified(name);
        Optional<String> leftOut = BuiltIns.leftOut(builtInName(name));
        if (leftOut.isPresent()) {
            problems.report(
                    VailCode.LEFT_OUT,
                    name.span(),
                    "`" + name.text() + "` is left out: it fronts the vendor's hosted " + leftOut.get(),
                    "call a service of your own through a REMOTE source");
            return new Callee.Declared(qualified, arguments);
        }
        Set<String> candidates = new TreeSet<>(site.index().names(ResourceKind.PROCEDURE));
        String prefix = site.home().packageName() + ".";
        String hint =
                candidates.contains(name.text()) ? "a package reaches what lies outside packages by `import`" : null;
        List.copyOf(candidates).stream()
                .filter(each -> each.startsWith(prefix))
                .forEach(each -> candidates.add(each.substring(prefix.length())));
        BuiltIns.all().forEach(procedure -> candidates.add(procedure.name()));
        String root = name.text().substring(0, Math.max(name.text().indexOf('.'), 0));
        String message = root.isEmpty() || isService(name.qualifier())
                ? "there is no procedure `" + name.text() + "`"
                : "there is neither a variable `" + root + "` nor a procedure `" + name.text() + "`";
        problems.unlessCreated(
                ResourceKind.PROCEDURE,
                VailCode.UNKNOWN_PROCEDURE,
                name.span(),
                message,
                hint != null ? hint : Wording.didYouMean(name.text(), candidates));
        return new Callee.Declared(qualified, arguments);
    }

    private Callee method(Expression.Member member, Arguments arguments) {
        body.expression(member.owner());
        Word name = member.name();
        Optional<BuiltInProcedure> builtIn = BuiltIns.method(name.text());
        if (builtIn.isPresent()) {
            return builtIn(builtIn.get(), name.span(), List.of(member.owner()), arguments);
        }
        String declared = declaredName(name);
        Signature signature = declared == null ? null : site.index().signature(declared);
        if (declared != null && arguments.named().isEmpty()) {
            List<Expression> all = new ArrayList<>(arguments.positional());
            all.add(0, member.owner());
            return declared(declared, name.span(), new Arguments(all, List.of()), false);
        }
        if (declared != null
                && signature != null
                && !signature.syntax().parameters().isEmpty()) {
            List<Expression.Named> all = new ArrayList<>(arguments.named());
            all.add(
                    0,
                    new Expression.Named(signature.syntax().parameters().get(0).name(), member.owner()));
            return declared(declared, name.span(), new Arguments(List.of(), all), false);
        }
        List<String> methods = BuiltIns.all().stream()
                .map(BuiltInProcedure::name)
                .filter(each -> BuiltIns.method(each).isPresent())
                .toList();
        problems.report(
                VailCode.UNKNOWN_PROCEDURE,
                name.span(),
                "there is no procedure `" + name.text() + "` to call on a value",
                Wording.didYouMean(name.text(), methods));
        return new Callee.Declared(name.text(), arguments);
    }

    private Callee builtIn(BuiltInProcedure procedure, Span span, List<Expression> receiver, Arguments arguments) {
        List<Binding.Formal> formals = procedure.parameters().stream()
                .map(parameter -> new Binding.Formal(parameter.names(), !parameter.optional()))
                .toList();
        List<Optional<Expression>> bound = new Binding(procedure.name(), formals, procedure.variadic())
                .bind(span, receiver, arguments, (at, message) -> problems.report(VailCode.BAD_ARGUMENTS, at, message));
        return new Callee.BuiltIn(procedure, bound);
    }

    /** Inside a try block, a call that must fail is left to do so at run time, where it is caught. */
    private Callee declared(String qualified, Span span, Arguments arguments, boolean executed) {
        Signature signature = site.index().signature(qualified);
        if (signature != null && !body.isInTry()) {
            BiConsumer<Span, String> report = (at, message) ->
                    problems.unlessCreated(ResourceKind.PROCEDURE, VailCode.BAD_ARGUMENTS, at, message, null);
            List<Binding.Formal> formals = signature.syntax().parameters().stream()
                    .map(CallChecker::formal)
                    .toList();
            new Binding(qualified, formals, false).bind(span, List.of(), arguments, report);
            if (signature.isPrivate()) {
                checkPrivate(signature, span, executed);
            }
        }
        return new Callee.Declared(qualified, arguments);
    }

    private static Binding.Formal formal(Declaration.Parameter parameter) {
        return new Binding.Formal(
                List.of(parameter.name().text()), parameter.required() && parameter.fallback() == null);
    }

    private void checkPrivate(Signature callee, Span span, boolean executed) {
        String name = callee.home().qualifiedName();
        String service = callee.home().service();
        if (service != null && !service.equals(site.home().service())) {
            problems.report(VailCode.PRIVATE_PROCEDURE, span, "`" + name + "` is private to its service");
        } else if (!executed
                && callee.access() != Access.NONE
                && site.access() != Access.HANDLER
                && callee.access() != site.access()) {
            problems.report(
                    VailCode.PRIVATE_PROCEDURE,
                    span,
                    "`" + name + "` works on other state than its caller, so the call needs EXECUTE",
                    callee.access() == Access.PARTITIONED ? "`WITH partitionKey = ...` chooses the partition" : null);
        }
    }

    private boolean checkAggregate(Expression.Call call) {
        if (!body.isOverRow() || !(call.callee() instanceof Expression.Name name)) {
            return false;
        }
        Optional<Aggregate> aggregate = Arrays.stream(Aggregate.values())
                .filter(each -> each.name().equalsIgnoreCase(name.text()))
                .findFirst();
        if (aggregate.isEmpty()) {
            return false;
        }
        List<Expression> arguments = call.arguments().values();
        if (inAggregate) {
            problems.report(VailCode.BAD_QUERY, call.span(), "an aggregate cannot hold another");
        } else if (arguments.size() > 1 || (arguments.isEmpty() && aggregate.get() != Aggregate.COUNT)) {
            problems.report(VailCode.BAD_QUERY, call.span(), "`" + name.text() + "` takes one property");
        }
        site.resolutions().aggregates.put(call, aggregate.get());
        boolean outer = inAggregate;
        inAggregate = true;
        arguments.forEach(body::overRow);
        inAggregate = outer;
        return true;
    }
}
