package dev.splc.stdlib.relational.join;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.splc.codegen.spi.Bindings;
import dev.splc.codegen.spi.JavaCode;
import dev.splc.codegen.spi.OperatorBuilder;
import dev.splc.frontend.ast.BinaryOperator;
import dev.splc.frontend.graph.OperatorInstance;
import dev.splc.frontend.graph.Window;
import dev.splc.frontend.ir.Expr;
import dev.splc.frontend.ir.Exprs;
import dev.splc.frontend.type.Primitive;
import dev.splc.frontend.type.TupleType;
import dev.splc.frontend.type.Type;
import dev.splc.runtime.SplException;
import dev.splc.runtime.window.join.HeldTuples;
import dev.splc.runtime.window.join.JoinSide;
import dev.splc.stdlib.window.KeyCode;
import dev.splc.stdlib.window.Members;
import dev.splc.stdlib.window.WindowCode;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The Java of one Join. */
final class JoinGenerator {
    private final OperatorBuilder operator;
    private final OperatorInstance join;
    private final JavaCode java;
    private final IndexKeys indexKeys;
    private final @Nullable KeyCode key;
    private final List<ClassName> sideClasses = new ArrayList<>();
    private final List<String> sideFields = new ArrayList<>();
    private final List<WindowCode> windows = new ArrayList<>();
    private final List<HeldCells> cells = new ArrayList<>();
    private final String tuple;
    private final String held;

    /** Whether the current arrival has put anything on port 0. */
    private final String produced;

    JoinGenerator(OperatorBuilder operator) {
        this.operator = operator;
        this.join = operator.instance();
        this.java = operator.java();
        this.indexKeys = IndexKeys.of(join);
        this.key = indexKeys.left().isEmpty() ? null : KeyCode.of(operator, indexKeys.left(), "indexKey");
        this.tuple = operator.name("tuple");
        this.held = operator.name("held");
        this.produced = operator.field(TypeName.BOOLEAN, "produced");
        for (Side side : Side.values()) {
            ClassName name = Members.className(operator, side == Side.LEFT ? "LeftSide" : "RightSide");
            sideClasses.add(name);
            cells.add(new HeldCells(operator, side));
            sideFields.add(operator.field(name, side.word));
            windows.add(new WindowCode(operator, side.port, Members.generic(HeldTuples.class, tupleType(side))));
        }
    }

    void generate() {
        operator.receiveOutOfLine();
        for (Side side : Side.values()) {
            WindowCode window = windows.get(side.port);
            window.addHandler(sideClass(side));
            if (side.isOuter(join)) {
                window.option("evictPromptly");
            }
            operator.onOpen(CodeBlock.of("$L = new $T();\n", sideFields.get(side.port), sideClasses.get(side.port)));
            window.open(CodeBlock.of("$L", sideFields.get(side.port)), side.partitionMetric());
            operator.onTuple(side.port, arrival(side));
        }
    }

    private TypeName tupleType(Side side) {
        return java.typeName(side.type(join));
    }

    private TypeSpec.Builder sideClass(Side side) {
        TypeSpec.Builder type = Members.innerClass(
                        sideClasses.get(side.port), Members.generic(JoinSide.class, tupleType(side)))
                .addMethod(Members.superConstructor(
                        "$L, $L, $L, $L",
                        java.descriptor(side.type(join)),
                        cells.get(side.port).widths(),
                        key == null ? "null" : key.descriptor(),
                        side.isOuter(join)));
        cells.get(side.port).addTransfers(type, held, tuple);
        if (key != null) {
            type.addMethod(keyMethod(side, key));
            if (indexKeys.on(side).stream().allMatch(JoinGenerator::isAttribute)) {
                addHeldKey(type, side);
            }
        }
        if (side.isOuter(join)) {
            type.addMethod(Members.override("emitUnmatched")
                    .addParameter(tupleType(side), tuple)
                    .addCode(emitUnmatched(side))
                    .build());
        }
        return type;
    }

    private MethodSpec keyMethod(Side side, KeyCode code) {
        MethodSpec.Builder method =
                Members.override("indexKey").returns(Object.class).addParameter(tupleType(side), tuple);
        CodeBlock body = code.returning(operator, indexKeys.on(side), Members.bind(side.port, tuple));
        if (!indexKeys.mayFail()) {
            return method.addCode(body).build();
        }
        return method.beginControlFlow("try")
                .addCode(body)
                .nextControlFlow("catch ($T $L)", SplException.class, operator.name("error"))
                .addComment("The match raises it again, unless a guard prevents that.")
                .addCode("return null;\n")
                .endControlFlow()
                .build();
    }

    private void addHeldKey(TypeSpec.Builder type, Side side) {
        KeyCode heldKey = KeyCode.of(operator, indexKeys.left(), "heldKey");
        type.addMethod(Members.supplier("holdsKeys", TypeName.BOOLEAN, CodeBlock.of("true")))
                .addMethod(Members.override("heldKey")
                        .returns(Object.class)
                        .addParameter(int.class, held)
                        .addCode(heldKey.returning(
                                operator,
                                indexKeys.on(side),
                                cells.get(side.port).bind(Bindings.NONE, "this", held)))
                        .build());
    }

    private static boolean isAttribute(Expr expr) {
        return expr instanceof Expr.Attribute attribute
                && attribute.tuple() instanceof Expr.InputTuple input
                && input.age() == 0;
    }

    private CodeBlock emitUnmatched(Side side) {
        int port = side.unmatchedPort(join);
        if (port > 0) {
            TupleType from = side.type(join);
            TupleType to = join.outputs().get(port).type();
            CodeBlock value = CodeBlock.of("$L", tuple);
            return operator.submit(port, from.equals(to) ? value : java.cast(from, to, value));
        }
        Side other = side.other();
        Expr partner = join.value(other.defaultTuple()).orElse(new Expr.Default(other.type(join), join.span()));
        CodeBlock field = CodeBlock.of("$L", operator.startupValue(partner, other.defaultTuple()));
        return CodeBlock.builder()
                .add("$L = true;\n", produced)
                .add(operator.emit(0, Members.bind(side.port, tuple).withTuple(other.port, field)))
                .build();
    }

    private CodeBlock arrival(Side side) {
        String own = sideFields.get(side.port);
        String opposite = sideFields.get(side.other().port);
        String probe = operator.name("key");
        Bindings pair = cells.get(side.other().port).bind(operator.arriving(side.port), opposite, held);
        CodeBlock.Builder code = CodeBlock.builder();
        for (Side each : Side.values()) {
            if (WindowCode.clause(join, each.port).eviction() instanceof Window.Time) {
                code.add("$L.expire();\n", windows.get(each.port).field());
            }
        }
        return code.add("$L = false;\n", produced)
                .add("$T $L = $L.indexKey($L);\n", Object.class, probe, own, operator.tuple())
                .beginControlFlow(
                        "for (int $L = $L.firstCandidate($L, $L); $L >= 0; $L = $L.nextCandidate($L))",
                        held,
                        opposite,
                        windows.get(side.other().port).field(),
                        probe,
                        held,
                        held,
                        opposite,
                        held)
                .add(skipMismatches(pair))
                .add("$L.markMatched($L);\n", opposite, held)
                .add("$L = true;\n", produced)
                .add(operator.emit(0, pair))
                .endControlFlow()
                .add("$L.expect($L, $L);\n", own, probe, produced)
                .add(operator.locate(WindowCode.clause(join, side.port).span()))
                .add("$L.insert($L);\n", windows.get(side.port).field(), operator.tuple())
                .beginControlFlow("if ($L)", produced)
                .add(operator.submitWindowMarker(0))
                .endControlFlow()
                .build();
    }

    private CodeBlock skipMismatches(Bindings pair) {
        List<Expr> conditions = new ArrayList<>();
        List<Expr> left = join.values(Side.LEFT.equality());
        List<Expr> right = join.values(Side.RIGHT.equality());
        for (int i = 0; i < left.size(); i++) {
            Expr equality = new Expr.Binary(
                    Primitive.BOOLEAN,
                    BinaryOperator.EQUAL,
                    left.get(i),
                    right.get(i),
                    left.get(i).span());
            // The index takes NaN to equal itself.
            Type type = left.get(i).type();
            if (!type.isIntegral() && !type.isString() && Exprs.isRepeatable(equality)) {
                conditions.add(equality);
            }
        }
        join.value("match").ifPresent(conditions::add);
        CodeBlock.Builder code = CodeBlock.builder();
        for (Expr condition : conditions) {
            code.add(operator.locate(condition.span()))
                    .beginControlFlow("if (!($L))", operator.read(condition, pair))
                    .add("continue;\n")
                    .endControlFlow();
        }
        return code.build();
    }
}
