package dev.splc.stdlib.adapter.filesink;

import static dev.splc.frontend.model.ParameterModel.constant;
import static dev.splc.frontend.model.ParameterModel.perTuple;
import static dev.splc.frontend.model.ParameterModel.startup;
import static dev.splc.frontend.model.ParameterModel.word;
import static dev.splc.stdlib.format.FormatParameters.BOOLEAN;
import static dev.splc.stdlib.format.FormatParameters.FLOAT64;
import static dev.splc.stdlib.format.FormatParameters.RSTRING;
import static dev.splc.stdlib.format.FormatParameters.UINT32;

import dev.splc.codegen.spi.OperatorBuilder;
import dev.splc.codegen.spi.PrimitiveOperator;
import dev.splc.frontend.graph.OperatorInstance;
import dev.splc.frontend.graph.OutputPort;
import dev.splc.frontend.model.OperatorModel;
import dev.splc.frontend.model.OutputModel;
import dev.splc.frontend.model.Problems;
import dev.splc.frontend.model.TypeRule;
import dev.splc.frontend.type.Primitive;
import dev.splc.stdlib.format.WriterParameters;
import java.util.List;

/** Writes tuples to a file, or to a series of files. */
public final class FileSink implements PrimitiveOperator {
    private static final TypeRule COUNT = TypeRule.of(Primitive.UINT32, Primitive.UINT64);
    private static final OperatorModel MODEL = WriterParameters.addTo(
                    OperatorModel.builder("spl.adapter", "FileSink", "Writes tuples to files."))
            .output(OutputModel.of(
                            "The absolute path of each file once it is closed, as one rstring attribute.",
                            OutputModel.Punctuation.FREE,
                            OutputModel.Assignments.NONE)
                    .optional())
            .parameter(perTuple(
                            "file",
                            RSTRING,
                            "The file's name. {id} stands for 0, 1, 2 and so on; {localtime:FORMAT} and"
                                    + " {gmtime:FORMAT} for the time, as strftime writes it.")
                    .required())
            .parameter(startup("append", BOOLEAN, "Add to an existing file instead of replacing it."))
            .parameter(startup("flush", UINT32, "Flush after this many tuples; 0, the default, for never."))
            .parameter(
                    constant(
                            "flushOnPunctuation",
                            BOOLEAN,
                            "Flush at each window marker. By default it does, but in a burst of markers only every few milliseconds."))
            .parameter(word(
                    "closeMode",
                    List.of("never", "punct", "count", "size", "time", "dynamic"),
                    "When to go on to the next file; dynamic does so when the name changes."))
            .parameter(startup("tuplesPerFile", COUNT, "For closeMode count."))
            .parameter(startup("bytesPerFile", COUNT, "For closeMode size; counted before encoding and compression."))
            .parameter(startup("timePerFile", FLOAT64, "For closeMode time, in seconds."))
            .parameter(startup("moveFileToDirectory", RSTRING, "Where to move each file once it is closed."))
            .parameter(word(
                    "writeFailureAction",
                    List.of("ignore", "log", "terminate"),
                    "terminate (the default) stops at a failed write; log warns of each; ignore gives only a total."))
            .parameter(startup(
                    "truncateOnReset",
                    BOOLEAN,
                    "Cut the file back to its length at the checkpoint that is restored; true by default."))
            .parameter(constant(
                    "writeStateHandlerCallbacks",
                    BOOLEAN,
                    "Write a comment line for each drain, checkpoint and reset; csv only."))
            .metric("nFilesOpened", "The number of files opened.")
            .metric("nTupleWriteErrors", "The number of tuples in writes that failed.")
            .rules(FileSink::check)
            .build();

    @Override
    public OperatorModel model() {
        return MODEL;
    }

    @Override
    public void generate(OperatorBuilder operator) {
        new FileSinkEmitter(operator).emit();
    }

    private static void check(OperatorInstance instance, Problems problems) {
        checkLimit(instance, problems, "count", "tuplesPerFile");
        checkLimit(instance, problems, "size", "bytesPerFile");
        checkLimit(instance, problems, "time", "timePerFile");
        if (instance.flag("writeStateHandlerCallbacks", false)
                && !instance.word("format", "csv").equals("csv")) {
            problems.error(
                    instance.spanOf("writeStateHandlerCallbacks"),
                    "writeStateHandlerCallbacks applies only to the csv format");
        }
        for (OutputPort port : instance.outputs()) {
            if (port.type().size() != 1 || port.type().attribute(0).type() != Primitive.RSTRING) {
                problems.error(port.span(), "the output of FileSink must be one rstring attribute");
            }
        }
    }

    private static void checkLimit(OperatorInstance instance, Problems problems, String mode, String limit) {
        boolean inMode = instance.word("closeMode", "never").equals(mode);
        if (inMode && !instance.has(limit)) {
            problems.error(instance.spanOf("closeMode"), "closeMode " + mode + " needs the parameter " + limit);
        } else if (!inMode && instance.has(limit)) {
            problems.error(instance.spanOf(limit), limit + " applies only with closeMode: " + mode);
        }
    }
}
