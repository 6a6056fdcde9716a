package dev.splc.stdlib.relational.aggregate;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.splc.codegen.spi.JavaCode;
import dev.splc.codegen.spi.OperatorBuilder;
import dev.splc.frontend.ir.Expr;
import dev.splc.frontend.type.Type;
import dev.splc.runtime.window.aggregate.GroupRows;
import dev.splc.runtime.window.aggregate.GrowingSummary;
import dev.splc.runtime.window.aggregate.SlidingSummary;
import dev.splc.stdlib.window.Cells;
import dev.splc.stdlib.window.Members;
import java.util.List;
import javax.lang.model.element.Modifier;

/**
 * A subclass of {@link Summary} while output functions add to it. An arriving tuple goes through three steps, of which
 * only the first can fail: {@link #evaluate} its arguments, {@link #addToParts}, and write its row.
 */
final class SummaryCode {
    /** A value in every row, as the code that combines two rows and the code that reads the result see it. */
    record Column(CodeBlock older, CodeBlock newer, CodeBlock total, Cells.Cell cell) {}

    /** Keeps methods below the size at which the JVM stops compiling them. */
    private static final int ASSIGNMENTS_PER_METHOD = 24;

    final OperatorBuilder operator;
    final JavaCode java;
    final ClassName name;
    final AggregateNames names;
    final boolean slides;

    private final boolean anyOrder;
    private final TypeName inputType;
    private final TypeSpec.Builder type;
    private final Cells cells;
    private final Steps evaluation = new Steps();
    private final Steps parts = new Steps();
    private final Steps lift = new Steps();
    private final Steps combination = new Steps();
    private final boolean spread;
    private int assignments;

    SummaryCode(OperatorBuilder operator, AggregatePlan plan, AggregateNames names, TypeName inputType, String hint) {
        this.operator = operator;
        this.java = operator.java();
        this.name = Members.className(operator, hint);
        this.names = names;
        this.slides = plan.slides();
        this.anyOrder = plan.evictsInAnyOrder();
        this.inputType = inputType;
        Class<?> growing = plan.hasFlatGroups() ? GroupRows.class : GrowingSummary.class;
        this.type = Members.innerClass(name, Members.generic(slides ? SlidingSummary.class : growing, inputType));
        this.spread = plan.calls().size() + plan.plainValues().size() > ASSIGNMENTS_PER_METHOD;
        this.cells = new Cells(operator);
    }

    /** Evaluates an expression for each tuple, and returns the variable with its frozen value. */
    CodeBlock evaluate(Expr value) {
        CodeBlock.Builder code = evaluation().add(operator.locate(value.span()));
        CodeBlock kept = operator.keep(value, Members.bind(0, names.tuple()));
        if (!spread) {
            return declare(code, value.type(), "value", kept);
        }
        CodeBlock field = CodeBlock.of("$L", operator.field(java.typeName(value.type()), "value"));
        code.add("$L = $L;\n", field, kept);
        return field;
    }

    /** As {@link #evaluate}, for a receiver that copies what it keeps: the arriving tuple is then only lent. */
    CodeBlock lend(Expr value) {
        return !spread && value instanceof Expr.InputTuple input && input.age() == 0
                ? operator.read(value, Members.bind(0, names.tuple()))
                : evaluate(value);
    }

    /** Follows the code of each assignment. */
    void endAssignment() {
        if (spread && ++assignments % ASSIGNMENTS_PER_METHOD == 0) {
            List.of(evaluation, parts, lift, combination).forEach(Steps::cut);
        }
    }

    /** Adds statements to the first step. */
    CodeBlock.Builder evaluation() {
        return evaluation.current();
    }

    /** Adds statements to the second step, where the total is still that of the earlier tuples. */
    CodeBlock.Builder addToParts() {
        return parts.current();
    }

    /** Statements that make the target row from the older and the newer, each column read before it is {@link #set}. */
    CodeBlock.Builder combination() {
        return combination.current();
    }

    /** Adds a column that has the given value in the row of one tuple. */
    Column column(Type columnType, CodeBlock ofOneTuple) {
        Cells.Cell cell = cells.add(columnType);
        lift.current().add(cell.write("this", names.target(), ofOneTuple));
        return new Column(
                cell.read("this", names.older()),
                cell.read("this", names.newer()),
                cell.read("this", names.total()),
                cell);
    }

    void set(Column column, CodeBlock value) {
        combination.current().add(column.cell().write("this", names.target(), value));
    }

    /** Declares a variable in the combination. */
    CodeBlock local(Type localType, String hint, CodeBlock value) {
        return declare(combination(), localType, hint, value);
    }

    CodeBlock declare(CodeBlock.Builder code, Type localType, String hint, CodeBlock value) {
        CodeBlock variable = CodeBlock.of("$L", operator.name(hint));
        code.add("$T $L = $L;\n", java.typeName(localType), variable, value);
        return variable;
    }

    /** Adds a field for contents that must be given one element for each tuple. */
    String part(TypeName partType, String hint, CodeBlock instance) {
        String field = operator.name(hint);
        type.addField(FieldSpec.builder(partType, field, Modifier.PRIVATE, Modifier.FINAL)
                .initializer("addPart($L)", instance)
                .build());
        return field;
    }

    /** Adds a method for a result that takes statements, and returns its call. */
    CodeBlock resultMethod(Type resultType, CodeBlock body) {
        String method = operator.name("result");
        type.addMethod(MethodSpec.methodBuilder(method)
                .addModifiers(Modifier.PRIVATE)
                .returns(java.typeName(resultType))
                .addCode(body)
                .build());
        return CodeBlock.of("$L()", method);
    }

    /** A statement that declares the variable through which columns give their totals. */
    CodeBlock findTotal() {
        return CodeBlock.of("int $L = total();\n", names.total());
    }

    TypeSpec.Builder type() {
        return type;
    }

    void addToOperator() {
        String layout = cells.declareIn(type);
        ParameterSpec tuple = ParameterSpec.builder(inputType, names.tuple()).build();
        ParameterSpec target = ParameterSpec.builder(int.class, names.target()).build();
        List<ParameterSpec> runs = List.of(
                target,
                ParameterSpec.builder(int.class, names.older()).build(),
                ParameterSpec.builder(long.class, names.olderCount()).build(),
                ParameterSpec.builder(int.class, names.newer()).build(),
                ParameterSpec.builder(long.class, names.newerCount()).build());
        type.addMethod(
                slides ? Members.superConstructor("$L, $L", layout, anyOrder) : Members.superConstructor("$L", layout));
        type.addMethod(Members.override("add")
                .addParameter(tuple)
                .addCode(evaluation.build(operator, type, "evaluateSome", List.of(tuple)))
                .addCode(parts.build(operator, type, "addToSomeParts", List.of(tuple)))
                .addCode("int $N = begin();\n", target)
                .addCode(lift.build(operator, type, "storeSome", List.of(target)))
                .addCode("commit($N);\n", target)
                .build());
        type.addMethod(Members.override("combine")
                .addParameters(runs)
                .addCode(combination.build(operator, type, "combineSome", runs))
                .build());
        operator.nestedType(type.build());
    }
}
