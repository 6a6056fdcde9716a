package dev.splc.frontend.check.composite;

import dev.splc.frontend.ast.Invocation;
import dev.splc.frontend.check.scope.Scope;
import dev.splc.frontend.check.scope.StreamNode;
import dev.splc.frontend.check.scope.Symbol;
import dev.splc.frontend.graph.Execution;
import dev.splc.frontend.model.OperatorModel;
import java.util.List;

/**
 * One invocation of a primitive operator in the expanded program, with its streams resolved but its body unchecked.
 *
 * @param scope that of the composite instance around it
 * @param inputs for each port, the streams that it names
 */
public record PrimitiveInvocation(
        int index,
        String name,
        OperatorModel model,
        Invocation syntax,
        Scope scope,
        List<List<Symbol.StreamName>> inputs,
        List<StreamNode> outputs,
        Inherited inherited,
        Execution execution) {}
