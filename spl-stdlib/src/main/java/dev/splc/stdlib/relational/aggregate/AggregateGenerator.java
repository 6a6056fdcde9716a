package dev.splc.stdlib.relational.aggregate;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.splc.codegen.spi.OperatorBuilder;
import dev.splc.frontend.graph.OperatorInstance;
import dev.splc.frontend.graph.Window;
import dev.splc.frontend.ir.Expr;
import dev.splc.frontend.type.Type;
import dev.splc.runtime.window.TupleQueue;
import dev.splc.runtime.window.aggregate.FlatGroups;
import dev.splc.runtime.window.aggregate.Groups;
import dev.splc.stdlib.window.KeyCode;
import dev.splc.stdlib.window.Members;
import dev.splc.stdlib.window.WindowCode;
import dev.splc.stdlib.window.WindowRules;
import java.util.List;

/** The Java of one Aggregate: the contents of its window, and the handler that emits them. */
final class AggregateGenerator {
    private final OperatorBuilder operator;
    private final OperatorInstance instance;
    private final AggregatePlan plan;
    private final TypeName tupleType;
    private final SummaryCode summary;
    private final OutputCode output;

    /** The class that sums up a partition: its groups, or the summary of its only group. */
    private final ClassName summed;

    /** The class that the window keeps for a partition. */
    private final TypeName contentsType;

    private final String tuple;
    private final String contents;

    AggregateGenerator(OperatorBuilder operator) {
        this.operator = operator;
        this.instance = operator.instance();
        this.plan = new AggregatePlan(instance);
        this.tupleType = operator.java().typeName(instance.inputs().get(0).type());
        this.summary = new SummaryCode(operator, plan, AggregateNames.allocate(operator), tupleType, "GroupSummary");
        this.output = new OutputCode(summary, plan);
        this.summed = plan.grouped() ? Members.className(operator, "PartitionGroups") : summary.name;
        this.contentsType = plan.storesTuples() ? Members.generic(TupleQueue.class, tupleType) : summed;
        this.tuple = summary.names.tuple();
        this.contents = operator.name("contents");
    }

    void generate() {
        WindowCode window = new WindowCode(operator, 0, contentsType);
        output.generate(summed, window.field());
        if (plan.hasFlatGroups()) {
            addFlatGroups();
        } else if (plan.grouped()) {
            addGroups();
        }
        ClassName name = Members.className(operator, "Handler");
        window.addHandler(handler(Members.innerClass(name, window.handlerType())));
        if (plan.window().kind() == Window.Kind.SLIDING && !instance.flag(Aggregate.INCOMPLETE, false)) {
            window.option("fireOnlyWhenFull");
        }
        if (instance.flag(WindowRules.FLUSH_ON_FINAL.name(), false)) {
            window.option("flushOnFinal");
        }
        if (plan.mergesExactly()) {
            window.option("mergeRuns");
        }
        window.insertArrivals();
        window.open(CodeBlock.of("new $T()", name), Aggregate.PARTITIONS);
    }

    private void addFlatGroups() {
        List<Expr> parts = plan.groupKeys();
        Type first = parts.get(0).type();
        CodeBlock.Builder add =
                CodeBlock.builder().add(operator.locate(parts.get(0).span()));
        List<CodeBlock> values = parts.stream()
                .map(part -> operator.read(part, Members.bind(0, tuple)))
                .toList();
        CodeBlock keyType = operator.java().descriptor(first);
        CodeBlock key = values.get(0);
        if (parts.size() > 1
                || !first.isIntegral()
                || !operator.java().typeName(first).isPrimitive()) {
            KeyCode object = KeyCode.of(operator, parts, "groupKey");
            keyType = object.descriptor();
            key = object.fill(add, values);
        }
        operator.nestedType(Members.innerClass(summed, Members.generic(FlatGroups.class, tupleType, summary.name))
                .addMethod(Members.superConstructor("$L, new $T()", keyType, summary.name))
                .addMethod(Members.override("add")
                        .addParameter(tupleType, tuple)
                        .addCode(add.add("addUnder($L, $L);\n", key, tuple).build())
                        .build())
                .build());
    }

    private void addGroups() {
        KeyCode key = KeyCode.of(operator, plan.groupKeys(), "groupKey");
        operator.nestedType(Members.innerClass(summed, Members.generic(Groups.class, tupleType, summary.name))
                .addMethod(Members.superConstructor("$L, $L", key.descriptor(), plan.slides()))
                .addMethod(Members.override("key")
                        .returns(Object.class)
                        .addParameter(tupleType, tuple)
                        .addCode(key.returning(operator, plan.groupKeys(), Members.bind(0, tuple)))
                        .build())
                .addMethod(Members.supplier("newGroup", summary.name, CodeBlock.of("new $T()", summary.name)))
                .build());
    }

    private TypeSpec.Builder handler(TypeSpec.Builder handler) {
        CodeBlock descriptor =
                operator.java().descriptor(instance.inputs().get(0).type());
        MethodSpec.Builder fire = Members.override("fire").addParameter(contentsType, contents);
        if (plan.firesOnLastTuple()) {
            fire.addParameter(tupleType, tuple).addCode("$L.$L($L);\n", contents, output.method, tuple);
        } else {
            fire.addCode(plan.storesTuples() ? sumUpAndEmit() : emit(contents));
        }
        handler.addMethod(Members.supplier(
                        "newContents",
                        contentsType,
                        CodeBlock.of("new $T($L)", contentsType, plan.storesTuples() ? descriptor : "")))
                .addMethod(fire.addCode(operator.submitWindowMarker(0)).build())
                .addMethod(Members.override("fireEmpty")
                        .addCode(operator.submitWindowMarker(0))
                        .build());
        if (instance.flag(Aggregate.EVICTED, false)) {
            handler.addMethod(Members.override("evictPartition")
                    .addParameter(contentsType, contents)
                    .addCode("fire($L);\n", contents)
                    .build());
        }
        return handler;
    }

    private CodeBlock sumUpAndEmit() {
        String fresh = operator.name("summed");
        String index = operator.name("index");
        return CodeBlock.builder()
                .add("$1T $2L = new $1T();\n", summed, fresh)
                .beginControlFlow("for (int $1L = 0; $1L < $2L.size(); $1L++)", index, contents)
                .add("$L.add($L.get($L));\n", fresh, contents, index)
                .endControlFlow()
                .add(emit(fresh))
                .build();
    }

    private CodeBlock emit(String partition) {
        CodeBlock.Builder code = CodeBlock.builder();
        if (plan.grouped()) {
            String index = operator.name("index");
            code.beginControlFlow("for (int $1L = 0; $1L < $2L.groupCount(); $1L++)", index, partition)
                    .add("$1L.groupAt($2L).$3L($1L);\n", partition, index, output.method);
        } else {
            code.beginControlFlow("if ($L.count() > 0)", partition).add("$L.$L();\n", partition, output.method);
        }
        return code.endControlFlow().build();
    }
}
