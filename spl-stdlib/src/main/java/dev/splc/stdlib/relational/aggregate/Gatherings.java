package dev.splc.stdlib.relational.aggregate;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.splc.codegen.spi.JavaCode;
import dev.splc.codegen.spi.OperatorBuilder;
import dev.splc.frontend.ir.Expr;
import dev.splc.frontend.type.Primitive;
import dev.splc.frontend.type.Type;
import dev.splc.runtime.text.TextWriter;
import dev.splc.runtime.window.aggregate.PerElement;
import dev.splc.runtime.window.aggregate.Tally;
import dev.splc.runtime.window.aggregate.TallyByKey;
import dev.splc.runtime.window.aggregate.Values;
import dev.splc.stdlib.window.Cells;
import dev.splc.stdlib.window.KeyCode;
import dev.splc.stdlib.window.Members;
import java.util.List;
import java.util.function.BiFunction;
import javax.lang.model.element.Modifier;

/** The aggregates that need more than a row: all values, the distinct ones, or a summary for each element of a list. */
final class Gatherings {
    /** A tally among the summary's parts, and the form of its values. */
    private record Distinct(CodeBlock tally, KeyCode key) {}

    private final SummaryCode summary;
    private final OperatorBuilder operator;
    private final JavaCode java;
    private final String index;

    Gatherings(SummaryCode summary) {
        this.summary = summary;
        this.operator = summary.operator;
        this.java = summary.java;
        this.index = operator.name("index");
    }

    CodeBlock collect(Expr value, Type listType) {
        String values = values(value);
        return list(listType, CodeBlock.of(""), CodeBlock.of("$L.size()", values), valueAtIndex(values, value));
    }

    CodeBlock concatenate(Expr value) {
        String values = values(value);
        boolean unicode = value.type() == Primitive.USTRING;
        Class<?> builder = unicode ? StringBuilder.class : TextWriter.class;
        String text = operator.name("text");
        CodeBlock whole = CodeBlock.of("$L.$L()", text, unicode ? "toString" : "toRString");
        return summary.resultMethod(
                value.type(),
                CodeBlock.builder()
                        .add("$1T $2L = new $1T();\n", builder, text)
                        .add(loop(
                                CodeBlock.of("$L.size()", values),
                                CodeBlock.of(
                                        "$L.$L($L);\n",
                                        text,
                                        unicode ? "append" : "writeRaw",
                                        valueAtIndex(values, value))))
                        .add(
                                "return $L;\n",
                                value.type() instanceof Type.BoundedString
                                        ? java.cast(Primitive.RSTRING, value.type(), whole)
                                        : whole)
                        .build());
    }

    CodeBlock countDistinct(Expr value) {
        return CodeBlock.of("$L.groupCount()", distinct(value).tally());
    }

    CodeBlock countByDistinct(Expr value, Type listType) {
        return CodeBlock.of("$L.counts($L)", distinct(value).tally(), java.defaultValue(listType));
    }

    CodeBlock collectDistinct(Expr value, Type listType) {
        return distinctValues(listType, CodeBlock.of(""), distinct(value));
    }

    CodeBlock collectAtExtreme(Expr value, Expr result, boolean maximum, Type listType) {
        CodeBlock arriving = summary.evaluate(value);
        Selections selections = new Selections(summary);
        SummaryCode.Column extreme =
                selections.extreme(value.type(), arriving, maximum).column();
        KeyCode resultKey = KeyCode.of(operator, List.of(result), "resultKey");
        CodeBlock.Builder add = summary.addToParts();
        CodeBlock probe = resultKey.fill(add, List.of(summary.lend(result)));
        if (!summary.slides) {
            // The extreme only ever improves, so the results of all other values can go.
            CodeBlock tally = tally(resultKey);
            CodeBlock best = extreme.cell().read("this", "total()");
            add.beginControlFlow("if (count() > 0 && $L)", selections.beats(value.type(), arriving, best, maximum))
                    .add("$L.clear();\n", tally)
                    .endControlFlow()
                    .beginControlFlow("if ($L.count() == 0 || $L)", tally, java.sameKey(value.type(), arriving, best))
                    .add("$L.add($L);\n", tally, probe)
                    .endControlFlow();
            return distinctValues(listType, CodeBlock.of(""), new Distinct(tally, resultKey));
        }
        KeyCode valueKey = KeyCode.of(operator, List.of(value), "valueKey");
        String tallies = summary.part(
                ClassName.get(TallyByKey.class),
                "resultsByValue",
                CodeBlock.of("new $T($L, $L)", TallyByKey.class, valueKey.descriptor(), resultKey.descriptor()));
        CodeBlock under = valueKey.fill(add, List.of(arriving));
        add.add("$L.addUnder($L, $L);\n", tallies, under, probe);
        CodeBlock.Builder lookup = CodeBlock.builder().add(summary.findTotal());
        CodeBlock best = valueKey.fill(lookup, List.of(extreme.total()));
        CodeBlock tally = CodeBlock.of("$L", operator.name("tally"));
        lookup.add("$T $L = $L.get($L);\n", Tally.class, tally, tallies, best);
        return distinctValues(listType, lookup.build(), new Distinct(tally, resultKey));
    }

    /**
     * Applies a function to each index of lists.
     *
     * @param scalar adds the function to an element's summary, given the element's value, and returns its result
     */
    CodeBlock elementWise(
            Expr.OutputCall call, AggregatePlan plan, BiFunction<SummaryCode, CodeBlock, CodeBlock> scalar) {
        Type.ListType listType = (Type.ListType) call.type();
        TypeName listName = java.typeName(listType);
        SummaryCode element = new SummaryCode(operator, plan, summary.names, listName, "ElementSummary");
        String position = operator.name("position");
        CodeBlock value = element.declare(
                element.evaluation(),
                listType.element(),
                "element",
                CodeBlock.of("$L.get$L($L)", summary.names.tuple(), accessorSuffix(listType.element()), position));
        CodeBlock total = scalar.apply(element, value);
        CodeBlock result =
                element.resultMethod(listType.element(), CodeBlock.of("$Lreturn $L;\n", element.findTotal(), total));
        element.type().addField(int.class, position, Modifier.PRIVATE);
        element.addToOperator();

        ClassName all = Members.className(operator, "Elements");
        String made = operator.name("summary");
        operator.nestedType(Members.innerClass(all, Members.generic(PerElement.class, listName, element.name))
                .addMethod(Members.superConstructor("$S", call.name()))
                .addMethod(Members.override("newElement")
                        .returns(element.name)
                        .addParameter(int.class, index)
                        .addCode(
                                "$1T $2L = new $1T();\n$2L.$3L = $4L;\nreturn $2L;\n",
                                element.name,
                                made,
                                position,
                                index)
                        .build())
                .build());
        String elements = summary.part(all, "elements", CodeBlock.of("new $T()", all));
        CodeBlock list = summary.evaluate(call.arguments().get(0));
        summary.evaluation().add("$L.check($L);\n", elements, list);
        summary.addToParts().add("$L.add($L);\n", elements, list);
        return list(
                listType,
                CodeBlock.of(""),
                CodeBlock.of("$L.length()", elements),
                CodeBlock.of("$L.get($L).$L", elements, index, result));
    }

    private String values(Expr value) {
        String values = summary.part(
                ClassName.get(Values.class),
                "values",
                CodeBlock.of("new $T($L)", Values.class, Cells.layoutOf(java, value.type())));
        summary.addToParts()
                .add(Cells.only(java, value.type()).write(values, values + ".append()", summary.evaluate(value)));
        return values;
    }

    private CodeBlock valueAtIndex(String values, Expr value) {
        return Cells.only(java, value.type()).read(values, values + ".rowAt(" + index + ")");
    }

    private Distinct distinct(Expr value) {
        KeyCode key = KeyCode.of(operator, List.of(value), "distinctKey");
        CodeBlock tally = tally(key);
        CodeBlock probe = key.fill(summary.addToParts(), List.of(summary.evaluate(value)));
        summary.addToParts().add("$L.add($L);\n", tally, probe);
        return new Distinct(tally, key);
    }

    private CodeBlock tally(KeyCode key) {
        CodeBlock instance = CodeBlock.of("new $T($L, $L)", Tally.class, key.descriptor(), summary.slides);
        return CodeBlock.of("$L", summary.part(ClassName.get(Tally.class), "tally", instance));
    }

    private CodeBlock distinctValues(Type listType, CodeBlock preparation, Distinct distinct) {
        CodeBlock key = CodeBlock.of(
                "$L.<$T>value($L)", distinct.tally(), distinct.key().typeName(), index);
        return list(
                listType,
                preparation,
                CodeBlock.of("$L.groupCount()", distinct.tally()),
                distinct.key().value(key));
    }

    /** A result that is a new list of the element at each index. */
    private CodeBlock list(Type listType, CodeBlock preparation, CodeBlock length, CodeBlock element) {
        CodeBlock.Builder body = preparation.toBuilder();
        CodeBlock list = summary.declare(body, listType, "list", java.defaultValue(listType));
        String suffix = accessorSuffix(((Type.ListType) listType).element());
        body.add(loop(length, CodeBlock.of("$L.add$L($L);\n", list, suffix, element)))
                .add("return $L;\n", list);
        return summary.resultMethod(listType, body.build());
    }

    private CodeBlock loop(CodeBlock length, CodeBlock body) {
        return CodeBlock.builder()
                .beginControlFlow("for (int $1L = 0; $1L < $2L; $1L++)", index, length)
                .add(body)
                .endControlFlow()
                .build();
    }

    /** What follows {@code get} and {@code add} in the names of a list's unboxed accessors. */
    private String accessorSuffix(Type element) {
        TypeName carrier = java.typeName(element);
        if (!carrier.isPrimitive()) {
            return "";
        }
        String keyword = carrier.toString();
        return Character.toUpperCase(keyword.charAt(0)) + keyword.substring(1);
    }
}
