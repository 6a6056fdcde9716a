package dev.splc.frontend.check.operator;

import dev.splc.frontend.ast.Clause;
import dev.splc.frontend.ast.Invocation;
import dev.splc.frontend.check.CheckCode;
import dev.splc.frontend.check.Rejected;
import dev.splc.frontend.check.Reporter;
import dev.splc.frontend.check.Wording;
import dev.splc.frontend.check.scope.PortShape;
import dev.splc.frontend.graph.Argument;
import dev.splc.frontend.graph.Window;
import dev.splc.frontend.ir.Expr;
import dev.splc.frontend.model.InputModel;
import dev.splc.frontend.model.OperatorModel;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Checks the window clause of an invocation against the operator's model. */
final class WindowClause {
    private final InvocationScopes scopes;
    private final OperatorModel model;
    private final Invocation syntax;
    private final Set<String> parametersGiven;
    private final Map<String, Argument> arguments;
    private final Reporter reporter;

    /** {@code arguments} is empty if any parameter was rejected. */
    WindowClause(
            InvocationScopes scopes, Invocation syntax, Set<String> parametersGiven, Map<String, Argument> arguments) {
        this.scopes = scopes;
        this.model = scopes.operator().model();
        this.syntax = syntax;
        this.parametersGiven = parametersGiven;
        this.arguments = arguments;
        this.reporter = scopes.reporter();
    }

    Map<Integer, Window> check() {
        Map<Integer, Window> windows = new HashMap<>();
        Rejected.each(syntax.windows(), clause -> {
            PortShape port = scopes.input(clause.label());
            Window window = window(port, clause);
            if (windows.put(port.index(), window) != null) {
                throw reporter.reject(
                        CheckCode.DUPLICATE_NAME, clause.label().span(), "this port already has a window");
            }
            return window;
        });
        for (PortShape port : scopes.operator().inputs()) {
            if (model.input(port.index()).windowing() == InputModel.Windowing.REQUIRED
                    && !windows.containsKey(port.index())) {
                String kind =
                        model.input(port.index()).windows().contains(Window.Kind.TUMBLING) ? "tumbling" : "sliding";
                throw reporter.reject(
                        CheckCode.INVALID_WINDOW,
                        syntax.operator().span(),
                        "`" + model.name() + "` needs a window on `" + port.name() + "`",
                        "add one, such as `window " + port.name() + ": " + kind + ", count(10);`");
            }
        }
        return windows;
    }

    private Window window(PortShape port, Clause clause) {
        InputModel input = model.input(port.index());
        if (input.windowing() == InputModel.Windowing.NONE) {
            throw reporter.reject(
                    CheckCode.CLAUSE_NOT_ALLOWED, clause.span(), "`" + model.name() + "` takes no window on this port");
        }
        WindowParts parts = new WindowParts(scopes, port, clause);
        Window.Kind kind = parts.kind();
        if (input.windowing() != InputModel.Windowing.HISTORY_ONLY
                && !input.windows().contains(kind)) {
            List<String> kinds =
                    input.windows().stream().sorted().map(WindowParts::spelling).toList();
            throw reporter.reject(
                    CheckCode.INVALID_WINDOW,
                    clause.span(),
                    "`" + model.name() + "` takes a " + Wording.list(kinds, "or") + " window, not a `"
                            + WindowParts.spelling(kind) + "` one");
        }
        return new Window(
                kind,
                parts.eviction(),
                parts.trigger(),
                keys(input, parts, clause),
                parts.partitionEviction(),
                clause.span());
    }

    private List<Expr> keys(InputModel input, WindowParts parts, Clause clause) {
        String flag = parts.partitioning();
        String partitionBy = input.partitionParameter();
        if (flag.isEmpty()) {
            if (parametersGiven.contains(partitionBy)) {
                throw reporter.reject(
                        CheckCode.INVALID_WINDOW,
                        clause.span(),
                        "`" + partitionBy + "` is given, but this window is not partitioned",
                        "add `, partitioned` to the window");
            }
            return List.of();
        }
        String parameter = flag.equals("perGroup") && !parametersGiven.contains(partitionBy)
                ? input.groupParameter()
                : partitionBy;
        if (parameter.isEmpty()) {
            throw reporter.reject(
                    CheckCode.INVALID_WINDOW, clause.span(), "`" + model.name() + "` takes no `" + flag + "` window");
        } else if (!parametersGiven.contains(parameter)) {
            // A label that was refused is likely this parameter, misspelt.
            throw parametersGiven.size() < syntax.parameters().size()
                    ? new Rejected()
                    : reporter.reject(
                            CheckCode.MISSING_PARAMETER,
                            clause.span(),
                            "a `" + flag + "` window needs the parameter `" + parameter + "`");
        }
        return Optional.ofNullable(arguments.get(parameter))
                .orElseThrow(Rejected::new)
                .values();
    }
}
