package dev.splc.json;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeSpec;
import dev.splc.codegen.spi.JavaCode;
import dev.splc.codegen.spi.OperatorBuilder;
import dev.splc.frontend.graph.OperatorInstance;
import dev.splc.frontend.model.ParameterModel;
import dev.splc.frontend.model.Problems;
import dev.splc.frontend.model.TypeRule;
import dev.splc.frontend.type.Primitive;
import dev.splc.frontend.type.TupleType;
import dev.splc.frontend.type.Type;
import dev.splc.json.generate.ReaderCode;
import dev.splc.runtime.value.RString;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.Modifier;

/** What the two operators and the format share: the prefix, and attributes that parameters name. */
final class JsonParameters {
    static final String INPUT_ATTRIBUTE = "inputAttribute";
    static final String STRING_ATTRIBUTE = "jsonStringAttribute";
    static final TypeRule RSTRING = TypeRule.of(Primitive.RSTRING);
    static final TypeRule.Matching TEXT =
            new TypeRule.Matching("rstring or ustring", type -> type == Primitive.RSTRING || type == Primitive.USTRING);
    static final TypeRule.Matching STRUCTURE = new TypeRule.Matching(
            "a tuple, list, set or map", type -> type instanceof TupleType || type instanceof Type.CollectionType);

    private static final String PREFIX = "prefixToIgnore";

    private JsonParameters() {}

    static ParameterModel prefix(String docStart) {
        return ParameterModel.startup(
                PREFIX,
                RSTRING,
                docStart + " attribute names may start with and JSON names lack, for names that SPL reserves.");
    }

    /** An rstring that is ready when the operator opens. */
    static CodeBlock prefixValue(OperatorBuilder operator) {
        return operator.instance()
                .value(PREFIX)
                .map(value -> CodeBlock.of("$N", operator.startupValue(value, "prefixToIgnore")))
                .orElse(CodeBlock.of("$T.EMPTY", RString.class));
    }

    static Optional<String> name(OperatorInstance instance, String parameter) {
        return instance.constant(parameter, RString.class).map(RString::toString);
    }

    /** The attribute that holds the JSON text, unless {@code inputAttribute} gives it. */
    static String textAttribute(OperatorInstance instance, TupleType type) {
        return name(instance, STRING_ATTRIBUTE)
                .orElse(type.size() == 1 ? type.attribute(0).name() : "jsonString");
    }

    static void checkAttribute(
            OperatorInstance instance,
            Problems problems,
            String parameter,
            TupleType type,
            String name,
            TypeRule.Matching rule) {
        int index = type.indexOf(name);
        if (index < 0) {
            problems.error(
                    instance.spanOf(parameter),
                    "the stream has no attribute `" + name + "`",
                    "set `" + parameter + "` to one of " + String.join(", ", type.names()));
        } else if (!rule.test().test(type.attribute(index).type())) {
            problems.error(
                    instance.spanOf(parameter),
                    "the attribute `" + name + "` must be " + rule.description() + ", but is "
                            + type.attribute(index).type());
        }
    }

    static void checkNotBoth(OperatorInstance instance, Problems problems, String older) {
        if (instance.has(older) && instance.has(INPUT_ATTRIBUTE)) {
            problems.error(instance.spanOf(older), "give either `" + INPUT_ATTRIBUTE + "` or `" + older + "`");
        }
    }

    /** Statements that copy the attributes which input port 0 and output port 0 share, and clear the others. */
    static CodeBlock forward(OperatorBuilder operator) {
        TupleType from = operator.instance().inputs().get(0).type();
        TupleType to = operator.instance().outputs().get(0).type();
        JavaCode java = operator.java();
        CodeBlock shell = operator.outputShell(0);
        CodeBlock.Builder code = CodeBlock.builder();
        List<Integer> others = new ArrayList<>();
        for (int index = 0; index < to.size(); index++) {
            int source = from.indexOf(to.attribute(index).name());
            if (source >= 0 && from.attribute(source).equals(to.attribute(index))) {
                code.addStatement(
                        "$L = $L", java.attribute(to, shell, index), java.attribute(from, operator.tuple(), source));
            } else {
                others.add(index);
            }
        }
        String defaults = operator.name("Defaults");
        TypeSpec.Builder defaultsClass =
                TypeSpec.classBuilder(defaults).addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL);
        ReaderCode.addClear(defaultsClass, to, others, java);
        operator.nestedType(defaultsClass.build());
        return code.addStatement("new $N().clear($L)", defaults, shell).build();
    }
}
