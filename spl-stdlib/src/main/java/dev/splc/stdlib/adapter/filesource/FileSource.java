package dev.splc.stdlib.adapter.filesource;

import static dev.splc.frontend.model.ParameterModel.constant;
import static dev.splc.frontend.model.ParameterModel.startup;
import static dev.splc.stdlib.format.FormatParameters.BOOLEAN;
import static dev.splc.stdlib.format.FormatParameters.RSTRING;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.splc.codegen.spi.Bindings;
import dev.splc.codegen.spi.OperatorBuilder;
import dev.splc.codegen.spi.PrimitiveOperator;
import dev.splc.frontend.graph.OperatorInstance;
import dev.splc.frontend.model.InputModel;
import dev.splc.frontend.model.OperatorModel;
import dev.splc.frontend.model.OutputModel;
import dev.splc.frontend.model.Problems;
import dev.splc.frontend.type.Primitive;
import dev.splc.frontend.type.TupleType;
import dev.splc.frontend.type.Type;
import dev.splc.stdlib.format.AdapterCode;
import dev.splc.stdlib.format.FormatParameters;
import dev.splc.stdlib.format.ReaderEmitter;
import dev.splc.stdlib.format.ReaderParameters;
import dev.splc.stdlib.format.read.Item;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Reads tuples from a file, or from each file that its input names. */
public final class FileSource implements PrimitiveOperator {
    private static final OperatorModel MODEL = ReaderParameters.addTo(OperatorModel.builder(
                    "spl.adapter", "FileSource", "Reads tuples from files. A window marker follows each file."))
            .input(InputModel.of("The names of the files to read, as one rstring attribute.")
                    .optional())
            .output(OutputModel.of(
                            "For each file, its absolute path (an rstring) and 0 or the error number of opening it"
                                    + " (an int32).",
                            OutputModel.Punctuation.GENERATING,
                            OutputModel.Assignments.NONE)
                    .optional())
            .parameter(startup("file", RSTRING, "The file to read, if there is no input port."))
            .parameter(constant(
                    "hotFile",
                    BOOLEAN,
                    "Wait for more data at the end, and start again if the file shrinks or is replaced."))
            .parameter(constant("deleteFile", BOOLEAN, "Delete each file once it is read."))
            .parameter(startup("moveFileToDirectory", RSTRING, "Where to move each file once it is read."))
            .parameter(startup("ignoreOpenErrors", BOOLEAN, "Skip a file that cannot be opened, with a warning."))
            .outputFunction("rstring FileName()", "The name of the file, as it was given.")
            .metric("nFilesOpened", "The number of files opened.")
            .trait(OperatorModel.Trait.REPLAYS)
            .trait(OperatorModel.Trait.TRIGGERS_CHECKPOINTS)
            .rules(FileSource::check)
            .build();

    @Override
    public OperatorModel model() {
        return MODEL;
    }

    @Override
    public void generate(OperatorBuilder operator) {
        OperatorInstance instance = operator.instance();
        AdapterCode adapter = new AdapterCode(operator);
        ReaderEmitter reader = new ReaderEmitter(adapter, false);
        String files = operator.field(ClassName.get(InputFiles.class), "files");
        operator.onOpen(CodeBlock.builder()
                .addStatement(
                        "$N = new $T($N, $L, $N, $L.recovery())",
                        files,
                        InputFiles.class,
                        reader.reader(),
                        AdapterCode.compression(instance),
                        adapter.host(),
                        operator.context())
                .add(adapter.configure(files, "hotFile", "deleteFile", "moveFileToDirectory", "ignoreOpenErrors"))
                .build());
        adapter.onClose(files, "shutDown");
        operator.onCheckpointComplete(CodeBlock.of("$N.checkpointComplete();\n", files));
        operator.onSnapshot(CodeBlock.of("$N.save(out);\n", files), CodeBlock.of("$N.restore(in);\n", files));
        CodeBlock.Builder code = CodeBlock.builder();
        if (instance.has("initDelay")) {
            code.beginControlFlow("if (!$N.hasStarted())", files)
                    .add(adapter.initDelay())
                    .endControlFlow();
        }
        if (instance.inputs().isEmpty()) {
            code.add(operator.locate(instance.spanOf("file")))
                    .beginControlFlow("if (!$N.hasStarted())", files)
                    .addStatement("$N.open($L)", files, adapter.valueOr("file", ""))
                    .nextControlFlow("else if (!$N.isOpen())", files)
                    .addStatement("return")
                    .endControlFlow();
            operator.activity(
                    "read",
                    code.add(readOpenFile(operator, reader, files, Bindings.NONE))
                            .add(adapter.triggerCheckpoint())
                            .build());
        } else {
            CodeBlock name = operator.java().attribute(instance.inputs().get(0).type(), operator.tuple(), 0);
            code.addStatement("$N.open($L)", files, name);
            operator.onTuple(
                    0,
                    code.add(readOpenFile(operator, reader, files, operator.arriving(0)))
                            .add(adapter.triggerCheckpoint())
                            .build());
        }
    }

    private static CodeBlock readOpenFile(
            OperatorBuilder operator, ReaderEmitter reader, String files, Bindings tuples) {
        String outcome = operator.name("outcome");
        return CodeBlock.builder()
                .beginControlFlow("while ($N.isOpen())", files)
                .add(reader.submitAll(outcome, tuples, Map.of("FileName", CodeBlock.of("$N.name()", files))))
                .beginControlFlow("if ($N == $T.NOTHING_YET)", outcome, Item.class)
                .addStatement("return")
                .endControlFlow()
                .beginControlFlow("if ($N.finish($N))", files, outcome)
                .add(reader.closingMarker())
                .endControlFlow()
                .endControlFlow()
                .add(submitStatus(operator, files))
                .addStatement("$N.reportOpenFailure()", files)
                .build();
    }

    private static CodeBlock submitStatus(OperatorBuilder operator, String files) {
        if (operator.instance().outputs().size() < 2) {
            return CodeBlock.of("");
        }
        TupleType type = operator.instance().outputs().get(1).type();
        CodeBlock status = CodeBlock.of("$N", operator.name("status"));
        int path = type.attribute(0).type() == Primitive.RSTRING ? 0 : 1;
        return CodeBlock.builder()
                .addStatement("$T $L = $L", operator.java().typeName(type), status, operator.outputShell(1))
                .addStatement("$L = $N.absolutePath()", operator.java().attribute(type, status, path), files)
                .addStatement("$L = $N.errorNumber()", operator.java().attribute(type, status, 1 - path), files)
                .add(operator.submit(1, status))
                .build();
    }

    private static void check(OperatorInstance instance, Problems problems) {
        boolean hasInput = !instance.inputs().isEmpty();
        if (hasInput == instance.has("file")) {
            problems.error(
                    instance.spanOf("file"),
                    hasInput
                            ? "file cannot be given when an input port names the files"
                            : "FileSource needs the parameter file, or an input port that names the files");
        }
        if (hasInput && !typesOf(instance.inputs().get(0).type()).equals(List.of(Primitive.RSTRING))) {
            problems.error(instance.inputs().get(0).span(), "the input of FileSource must be one rstring attribute");
        }
        if (hasInput && instance.flag("hotFile", false)) {
            problems.error(instance.spanOf("hotFile"), "a hot file never ends, so it cannot come from an input port");
        }
        List<String> endings = Stream.of("hotFile", "deleteFile", "moveFileToDirectory")
                .filter(name -> FormatParameters.asksFor(instance, name))
                .toList();
        if (endings.size() > 1) {
            problems.error(instance.spanOf(endings.get(1)), String.join(" and ", endings) + " exclude one another");
        }
        if (instance.outputs().size() > 1) {
            List<Type> types = typesOf(instance.outputs().get(1).type());
            if (types.size() != 2 || !types.containsAll(List.of(Primitive.RSTRING, Primitive.INT32))) {
                problems.error(
                        instance.outputs().get(1).span(),
                        "the second output of FileSource must be one rstring and one int32 attribute");
            }
        }
    }

    private static List<Type> typesOf(TupleType tuple) {
        return tuple.attributes().stream().map(TupleType.Attribute::type).toList();
    }
}
