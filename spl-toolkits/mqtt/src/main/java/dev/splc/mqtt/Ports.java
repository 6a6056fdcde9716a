package dev.splc.mqtt;

import static dev.splc.frontend.model.ParameterModel.constant;

import com.palantir.javapoet.CodeBlock;
import dev.splc.codegen.spi.OperatorBuilder;
import dev.splc.frontend.graph.OperatorInstance;
import dev.splc.frontend.graph.OutputPort;
import dev.splc.frontend.model.OutputModel;
import dev.splc.frontend.model.ParameterModel;
import dev.splc.frontend.model.Problems;
import dev.splc.frontend.model.TypeRule;
import dev.splc.frontend.type.Primitive;
import dev.splc.frontend.type.TupleType;
import dev.splc.frontend.type.Type;
import dev.splc.runtime.value.RString;
import java.util.List;

/** The attributes that hold a message, and the ports for control and errors, as both operators have them. */
final class Ports {
    static final String DATA = "dataAttributeName";
    static final List<Type> STRINGS = List.of(Primitive.RSTRING, Primitive.USTRING);
    static final Type SETTINGS = new Type.MapType(Primitive.RSTRING, Primitive.RSTRING, Type.UNBOUNDED);

    static final ParameterModel DATA_PARAMETER = constant(
            DATA,
            ServerParameters.TEXT,
            "The rstring, ustring or blob with the payload; by default `data`, or the only attribute.");

    static final OutputModel ERRORS = OutputModel.of(
                    "One string for each warning, and for each tuple that cannot be used, which is then skipped.",
                    OutputModel.Punctuation.FREE,
                    OutputModel.Assignments.NONE)
            .optional();

    private Ports() {}

    /** The position of the attribute that a parameter names, or -1. */
    static int named(OperatorInstance instance, String parameter, TupleType type) {
        return instance.constant(parameter, RString.class)
                .map(name -> type.indexOf(name.toString()))
                .orElse(-1);
    }

    static int data(OperatorInstance instance, TupleType type) {
        if (instance.has(DATA)) {
            return named(instance, DATA, type);
        }
        return type.size() == 1 ? 0 : type.indexOf("data");
    }

    static void checkData(OperatorInstance instance, TupleType type, Problems problems) {
        if (data(instance, type) < 0 && !instance.has(DATA)) {
            problems.error(
                    instance.span(),
                    "the stream has no attribute `data` for the payload",
                    "name another with `" + DATA + "`");
        } else {
            check(
                    instance,
                    DATA,
                    type,
                    data(instance, type),
                    List.of(Primitive.RSTRING, Primitive.USTRING, Primitive.BLOB),
                    problems);
        }
    }

    static void checkNamed(
            OperatorInstance instance, String parameter, TupleType type, List<Type> allowed, Problems problems) {
        if (instance.has(parameter)) {
            check(instance, parameter, type, named(instance, parameter, type), allowed, problems);
        }
    }

    static void checkErrors(OperatorInstance instance, int port, Problems problems) {
        if (port < instance.outputs().size()) {
            OutputPort errors = instance.outputs().get(port);
            if (errors.type().size() != 1
                    || !STRINGS.contains(errors.type().attribute(0).type())) {
                problems.error(errors.span(), "the error port takes tuples of one rstring or ustring");
            }
        }
    }

    /** Statements that submit the waiting errors, if the operator has the port. */
    static CodeBlock submitErrors(OperatorBuilder operator, int port, String settings) {
        if (port >= operator.instance().outputs().size()) {
            return CodeBlock.of("");
        }
        TupleType type = operator.instance().outputs().get(port).type();
        CodeBlock shell = operator.outputShell(port);
        operator.onOpen(CodeBlock.of("$N.errors.keep();\n", settings));
        return CodeBlock.builder()
                .beginControlFlow("while ($N.errors.hasNext())", settings)
                .addStatement(
                        "$L = $L",
                        operator.java().attribute(type, shell, 0),
                        text(type.attribute(0).type(), CodeBlock.of("$N.errors.next()", settings)))
                .add(operator.submit(port, shell))
                .endControlFlow()
                .build();
    }

    /** A Java string as a value of one of {@link #STRINGS}. */
    static CodeBlock text(Type type, CodeBlock string) {
        return type == Primitive.RSTRING ? CodeBlock.of("$T.of($L)", RString.class, string) : string;
    }

    private static void check(
            OperatorInstance instance,
            String parameter,
            TupleType type,
            int index,
            List<Type> allowed,
            Problems problems) {
        if (index < 0) {
            problems.error(
                    instance.spanOf(parameter),
                    "`" + parameter + "` names no attribute of the stream",
                    "its attributes are " + String.join(", ", type.names()));
        } else if (!allowed.contains(type.attribute(index).type())) {
            problems.error(
                    instance.spanOf(parameter),
                    "the attribute `" + type.attribute(index).name() + "` has the type "
                            + type.attribute(index).type() + ", but must be "
                            + new TypeRule.OneOf(allowed).description());
        }
    }
}
