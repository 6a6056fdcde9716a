package dev.splc.frontend.check.scope;

import dev.splc.frontend.type.TupleType;
import java.util.List;

/** An input port as expressions see it. */
public record PortShape(int index, String name, TupleType type, List<StreamNode> streams) {}
