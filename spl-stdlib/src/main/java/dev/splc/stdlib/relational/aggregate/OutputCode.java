package dev.splc.stdlib.relational.aggregate;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.splc.codegen.spi.Bindings;
import dev.splc.codegen.spi.JavaCode;
import dev.splc.codegen.spi.OperatorBuilder;
import dev.splc.frontend.graph.Window;
import dev.splc.frontend.ir.Expr;
import dev.splc.frontend.ir.Exprs;
import dev.splc.frontend.type.Primitive;
import dev.splc.frontend.type.TupleType;
import dev.splc.frontend.type.Type;
import dev.splc.runtime.window.TupleQueue;
import dev.splc.stdlib.window.Members;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The summary of one group, with the method that makes the group's output tuple from it. */
final class OutputCode {
    /** The name of that method. Its arguments are the partition's groups, or else the last tuple, if the plan has one. */
    final String method;

    private final OperatorBuilder operator;
    private final JavaCode java;
    private final AggregatePlan plan;
    private final SummaryCode summary;
    private final Selections selections;
    private final Gatherings gatherings;
    private final TupleType inputType;
    private final String groups;
    private final IdentityHashMap<Expr, CodeBlock> results = new IdentityHashMap<>();

    /** The kept attributes of the oldest and newest tuple by their indices; the whole tuple is -1. */
    private final Map<Integer, CodeBlock> oldest = new HashMap<>();

    private final Map<Integer, CodeBlock> newest = new HashMap<>();
    private final CodeBlock.Builder preparation = CodeBlock.builder();
    private @Nullable String storedTuples;

    OutputCode(SummaryCode summary, AggregatePlan plan) {
        this.operator = summary.operator;
        this.java = summary.java;
        this.plan = plan;
        this.summary = summary;
        this.selections = new Selections(summary);
        this.gatherings = new Gatherings(summary);
        this.inputType = operator.instance().inputs().get(0).type();
        this.method = operator.name("emitAggregates");
        this.groups = operator.name("groups");
    }

    /** Completes the summary's class and adds it to the operator. The window is the field that holds it. */
    void generate(TypeName groupsType, String window) {
        for (Expr.OutputCall call : plan.calls()) {
            results.put(call, result(call, window));
            summary.endAssignment();
        }
        for (Expr value : plan.plainValues()) {
            // What the arriving tuple supplies needs no substitute, and so no copy.
            if (!(plan.firesOnLastTuple() && plan.canWait(value))) {
                results.put(value, atEnd(value, false));
                summary.endAssignment();
            }
        }
        MethodSpec.Builder emit = MethodSpec.methodBuilder(method);
        Bindings bindings = Bindings.NONE;
        if (plan.grouped()) {
            emit.addParameter(groupsType, groups);
        } else if (plan.firesOnLastTuple()) {
            emit.addParameter(java.typeName(inputType), summary.names.tuple());
            bindings = arriving();
        }
        emit.addCode(summary.findTotal())
                .addCode(preparation.build())
                .addCode(operator.emit(0, bindings.with(expr -> Optional.ofNullable(results.get(expr)))));
        summary.type().addMethod(emit.build());
        summary.addToOperator();
    }

    private CodeBlock result(Expr.OutputCall call, String window) {
        AggregateFunction function = AggregateFunction.of(call);
        List<Expr> arguments = call.arguments();
        boolean maximum = function.seeksMaximum();
        return switch (function) {
            case COUNT -> CodeBlock.of("int32(count())");
            case COUNT_GROUPS -> plan.grouped() ? CodeBlock.of("$L.groupCount()", groups) : CodeBlock.of("1");
            case COUNT_ALL -> countAll(window);
            case COUNT_BY_GROUP -> countByGroup(call.type(), window);
            case FIRST, LAST -> atEnd(arguments.get(0), function == AggregateFunction.FIRST);
            case COLLECT -> gatherings.collect(arguments.get(0), call.type());
            case COLLECT_DISTINCT -> gatherings.collectDistinct(arguments.get(0), call.type());
            case COUNT_DISTINCT -> gatherings.countDistinct(arguments.get(0));
            case COUNT_BY_DISTINCT -> gatherings.countByDistinct(arguments.get(0), call.type());
            case SUM, AVERAGE, MIN, MAX, SAMPLE_STD_DEV, POPULATION_STD_DEV -> reduce(call, function);
            case MIN_COUNT, MAX_COUNT -> selections.countAtExtreme(arguments.get(0), maximum);
            case ARG_MIN, ARG_MAX -> selections.resultAtExtreme(arguments.get(0), arguments.get(1), maximum);
            case COLLECT_ARG_MIN, COLLECT_ARG_MAX ->
                gatherings.collectAtExtreme(arguments.get(0), arguments.get(1), maximum, call.type());
            case CUSTOM -> custom(arguments.get(0), arguments.get(1), arguments.get(2));
        };
    }

    private CodeBlock countAll(String window) {
        if (plan.window().kind() == Window.Kind.SLIDING) {
            return CodeBlock.of("int32($L.tupleCount())", window);
        }
        return CodeBlock.of("int32($L.count())", plan.grouped() ? groups : "this");
    }

    private CodeBlock countByGroup(Type listType, String window) {
        if (plan.grouped()) {
            return CodeBlock.of("$L.counts($L)", groups, java.defaultValue(listType));
        }
        CodeBlock list = summary.declare(preparation, listType, "counts", java.defaultValue(listType));
        preparation.add("$L.addInt($L);\n", list, countAll(window));
        return list;
    }

    /** The functions whose result has the type of their argument. */
    private CodeBlock reduce(Expr.OutputCall call, AggregateFunction function) {
        Expr argument = call.arguments().get(0);
        if (call.type() instanceof Type.ListType list) {
            return gatherings.elementWise(
                    call, plan, (element, value) -> scalar(element, function, list.element(), value));
        }
        if (function == AggregateFunction.SUM && call.type().isString()) {
            return gatherings.concatenate(argument);
        }
        return scalar(summary, function, call.type(), summary.evaluate(argument));
    }

    private static CodeBlock scalar(SummaryCode owner, AggregateFunction function, Type type, CodeBlock value) {
        Arithmetic arithmetic = new Arithmetic(owner);
        return switch (function) {
            case SUM -> arithmetic.sum(type, value);
            case AVERAGE -> arithmetic.average((Primitive) type, value);
            case SAMPLE_STD_DEV, POPULATION_STD_DEV ->
                arithmetic.deviation((Primitive) type, value, function == AggregateFunction.SAMPLE_STD_DEV);
            default ->
                new Selections(owner)
                        .extreme(type, value, function.seeksMaximum())
                        .column()
                        .total();
        };
    }

    /** The value for the oldest or the newest tuple. Where it can, it keeps only attributes and computes once. */
    private CodeBlock atEnd(Expr value, boolean first) {
        if (!plan.canWait(value)) {
            return selections.oldestOrNewest(value, first);
        }
        if (!first && plan.firesOnLastTuple()) {
            return operator.read(value, arriving());
        }
        IdentityHashMap<Expr, CodeBlock> kept = new IdentityHashMap<>();
        keepAttributes(value, first, kept);
        return operator.read(value, Bindings.NONE.with(expr -> Optional.ofNullable(kept.get(expr))));
    }

    private void keepAttributes(Expr expr, boolean first, IdentityHashMap<Expr, CodeBlock> kept) {
        Expr tuple = expr instanceof Expr.Attribute attribute ? attribute.tuple() : expr;
        if (tuple instanceof Expr.InputTuple input && input.age() == 0) {
            int index = expr instanceof Expr.Attribute attribute ? attribute.index() : -1;
            kept.put(
                    expr,
                    (first ? oldest : newest).computeIfAbsent(index, unused -> selections.oldestOrNewest(expr, first)));
        } else {
            Exprs.operands(expr).forEach(operand -> keepAttributes(operand, first, kept));
        }
    }

    private CodeBlock custom(Expr init, Expr process, Expr result) {
        String tuple = summary.names.tuple();
        if (plan.storesTuples()) {
            String tuples = storedTuples();
            String index = operator.name("index");
            discard(preparation, init);
            preparation
                    .beginControlFlow("for (int $1L = 0; $1L < $2L.size(); $1L++)", index, tuples)
                    .add("$T $L = $L.get($L);\n", java.typeName(inputType), tuple, tuples, index);
            discard(preparation, process);
            preparation.endControlFlow();
        } else {
            summary.evaluation().beginControlFlow("if (count() == 0)");
            discard(summary.evaluation(), init);
            summary.evaluation().endControlFlow();
            discard(summary.evaluation(), process);
        }
        preparation.add(operator.locate(result.span()));
        return summary.declare(preparation, result.type(), "custom", operator.keep(result, Bindings.NONE));
    }

    private void discard(CodeBlock.Builder code, Expr call) {
        code.add(operator.locate(call.span()));
        summary.declare(code, call.type(), "ignored", operator.read(call, arriving()));
    }

    private String storedTuples() {
        if (storedTuples == null) {
            TypeName queue = Members.generic(TupleQueue.class, java.typeName(inputType));
            storedTuples = summary.part(queue, "tuples", CodeBlock.of("new $T($L)", queue, java.descriptor(inputType)));
            summary.addToParts().add("$L.add($L);\n", storedTuples, summary.names.tuple());
        }
        return storedTuples;
    }

    private Bindings arriving() {
        return Members.bind(0, summary.names.tuple());
    }
}
