package dev.splc.frontend.check.operator;

import dev.splc.frontend.ast.Invocation;
import dev.splc.frontend.ast.Name;
import dev.splc.frontend.check.CheckCode;
import dev.splc.frontend.check.Rejected;
import dev.splc.frontend.check.expression.OperatorSite;
import dev.splc.frontend.check.expression.Site;
import dev.splc.frontend.check.scope.PortShape;
import dev.splc.frontend.check.statement.StatementChecker;
import dev.splc.frontend.ir.Stmt;
import dev.splc.frontend.model.OperatorModel;
import dev.splc.frontend.type.Primitive;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Checks a logic clause. */
final class LogicClause {
    private final InvocationScopes scopes;
    private final OperatorSite operator;
    private final List<Stmt.Declare> state = new ArrayList<>();
    private final Map<Integer, Stmt> onTuple = new HashMap<>();
    private final Map<Integer, Stmt> onPunct = new HashMap<>();
    private final Map<Integer, Stmt> onProcess = new HashMap<>();

    LogicClause(InvocationScopes scopes) {
        this.scopes = scopes;
        this.operator = scopes.operator();
    }

    /** Declares the state variables, checks the handlers, and tells whether all went well. */
    boolean check(List<Invocation.Logic> parts) {
        if (!parts.isEmpty() && operator.model().traits().contains(OperatorModel.Trait.NO_LOGIC)) {
            scopes.reporter()
                    .report(
                            CheckCode.CLAUSE_NOT_ALLOWED,
                            parts.get(0).label(),
                            "`" + operator.model().name() + "` takes no `logic` clause");
        }
        Site initializers = operator.at(Site.Role.PLAIN, List.of(), "the first value of a state variable");
        for (Invocation.Logic part : parts) {
            if (part.kind() == Invocation.LogicKind.STATE) {
                state.addAll(new StatementChecker(initializers, Primitive.VOID).state(part.body(), scopes.state()));
            }
        }
        state.forEach(declaration -> operator.noteState(declaration.variable().name()));
        boolean passed = true;
        for (Invocation.Logic part : parts) {
            passed &= part.kind() == Invocation.LogicKind.STATE || Rejected.survives(() -> handler(part));
        }
        return passed;
    }

    private void handler(Invocation.Logic part) {
        Name label = part.port();
        if (label == null) {
            if (!operator.logicSubmits() || !operator.inputs().isEmpty()) {
                throw scopes.reporter()
                        .reject(
                                CheckCode.CLAUSE_NOT_ALLOWED,
                                part.label(),
                                "`onProcess` is only for an operator without inputs whose logic may submit, such as `Custom()`");
            }
            add(onProcess, 0, part, operator.at(Site.Role.ON_PROCESS, List.of(), "`onProcess` logic"));
            return;
        }
        PortShape port = scopes.input(label);
        if (part.kind() == Invocation.LogicKind.ON_TUPLE) {
            add(
                    onTuple,
                    port.index(),
                    part,
                    operator.at(Site.Role.ON_TUPLE, List.of(port), "the `onTuple` logic of `" + port.name() + "`"));
        } else {
            add(onPunct, port.index(), part, operator.at(Site.Role.ON_PUNCT, List.of(), "`onPunct` logic"));
        }
    }

    private void add(Map<Integer, Stmt> handlers, int port, Invocation.Logic part, Site site) {
        Stmt body = new StatementChecker(site, Primitive.VOID)
                .body(part.body(), scopes.seeing(site.ports()).child());
        if (handlers.putIfAbsent(port, body) != null) {
            throw scopes.reporter()
                    .reject(CheckCode.DUPLICATE_NAME, part.label(), site.description() + " is given twice");
        }
    }

    List<Stmt.Declare> state() {
        return List.copyOf(state);
    }

    @Nullable
    Stmt onTuple(int port) {
        return onTuple.get(port);
    }

    @Nullable
    Stmt onPunct(int port) {
        return onPunct.get(port);
    }

    @Nullable
    Stmt onProcess() {
        return onProcess.get(0);
    }
}
