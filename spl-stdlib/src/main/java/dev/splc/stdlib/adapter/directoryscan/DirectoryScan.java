package dev.splc.stdlib.adapter.directoryscan;

import static dev.splc.frontend.model.ParameterModel.startup;
import static dev.splc.frontend.model.ParameterModel.word;
import static dev.splc.stdlib.format.FormatParameters.BOOLEAN;
import static dev.splc.stdlib.format.FormatParameters.FLOAT64;
import static dev.splc.stdlib.format.FormatParameters.RSTRING;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.splc.codegen.spi.Bindings;
import dev.splc.codegen.spi.OperatorBuilder;
import dev.splc.codegen.spi.PrimitiveOperator;
import dev.splc.frontend.graph.OperatorInstance;
import dev.splc.frontend.graph.OutputPort;
import dev.splc.frontend.ir.Expr;
import dev.splc.frontend.model.OperatorModel;
import dev.splc.frontend.model.OutputModel;
import dev.splc.frontend.model.Problems;
import dev.splc.frontend.type.Primitive;
import dev.splc.frontend.type.TupleType;
import dev.splc.runtime.SplException;
import dev.splc.runtime.value.RString;
import dev.splc.stdlib.format.AdapterCode;
import dev.splc.stdlib.format.ReaderParameters;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Watches a directory, and submits a tuple for each new or changed file. */
public final class DirectoryScan implements PrimitiveOperator {
    private static final OperatorModel MODEL = OperatorModel.builder(
                    "spl.adapter",
                    "DirectoryScan",
                    "Submits a tuple for each new or changed file in a directory, for ever.")
            .output(OutputModel.of(
                    "The files. An attribute without an assignment gets the file's absolute path, after any move.",
                    OutputModel.Punctuation.FREE,
                    OutputModel.Assignments.PARTIAL))
            .parameter(startup("directory", RSTRING, "The directory; those below it are not scanned.")
                    .required())
            .parameter(startup("pattern", RSTRING, "A regular expression that must occur in the file's name."))
            .parameter(
                    startup("sleepTime", FLOAT64, "The seconds from the start of one scan to the next; 5 by default."))
            .parameter(startup("initDelay", FLOAT64, "The seconds to wait before the first scan."))
            .parameter(
                    word("sortBy", List.of("date", "name"), "The order of one scan; by the time of change by default."))
            .parameter(word("order", List.of("ascending", "descending"), "The direction; ascending by default."))
            .parameter(startup("moveToDirectory", RSTRING, "Where to move each file before it is reported."))
            .parameter(startup("ignoreDotFiles", BOOLEAN, "Skip names that start with a dot."))
            .parameter(startup(
                    "ignoreExistingFilesAtStartup",
                    BOOLEAN,
                    "Skip the files that are there at the start, until they change."))
            .outputFunction("rstring FileName()", "The file's name, without a directory.")
            .outputFunction("rstring Directory()", "The parameter directory, as it was given.")
            .outputFunction("rstring FilePath()", "Directory() and FileName(), joined.")
            .outputFunction("rstring FullPath()", "The absolute path at which the file was found.")
            .outputFunction("rstring DestinationDirectory()", "As Directory(), after any move.")
            .outputFunction("rstring DestinationFilePath()", "As FilePath(), after any move.")
            .outputFunction("rstring DestinationFullPath()", "As FullPath(), after any move.")
            .outputFunction("uint64 Size()", "The size in bytes.")
            .outputFunction("uint64 Atime()", "The last access, in seconds since 1970.")
            .outputFunction("uint64 Ctime()", "The last change of the file or its status, in seconds since 1970.")
            .outputFunction("uint64 Mtime()", "The last change of the content, in seconds since 1970.")
            .outputFunction("<any T> T AsIs(T value)", "The value itself.")
            .metric("nScans", "The number of scans.")
            .trait(OperatorModel.Trait.REPLAYS)
            .trait(OperatorModel.Trait.TRIGGERS_CHECKPOINTS)
            .rules(DirectoryScan::check)
            .build();

    /** Each is the method of {@link DirectoryWatcher} with the same name but for its first letter. */
    private static final List<String> FUNCTIONS = List.of(
            "FileName",
            "Directory",
            "FilePath",
            "FullPath",
            "DestinationDirectory",
            "DestinationFilePath",
            "DestinationFullPath",
            "Size",
            "Atime",
            "Ctime",
            "Mtime");

    @Override
    public OperatorModel model() {
        return MODEL;
    }

    @Override
    public void generate(OperatorBuilder operator) {
        OperatorInstance instance = operator.instance();
        AdapterCode adapter = new AdapterCode(operator);
        String watcher = operator.field(ClassName.get(DirectoryWatcher.class), "watcher");
        operator.onOpen(CodeBlock.builder()
                .add(operator.locate(instance.spanOf("directory")))
                .addStatement(
                        "$N = new $T($L, $L, $L, $N)",
                        watcher,
                        DirectoryWatcher.class,
                        adapter.valueOr("directory", ""),
                        instance.word("sortBy", "date").equals("date"),
                        instance.word("order", "ascending").equals("descending"),
                        adapter.host())
                .add(adapter.configure(
                        watcher,
                        "pattern",
                        "sleepTime",
                        "moveToDirectory",
                        "ignoreDotFiles",
                        "ignoreExistingFilesAtStartup"))
                .build());
        if (instance.has("moveToDirectory")) {
            operator.onOpen(CodeBlock.builder()
                    .beginControlFlow("if ($L.recovery().mayReplay())", operator.context())
                    .addStatement(
                            "$L.warn($S)",
                            operator.context(),
                            "a file that moveToDirectory has moved after a checkpoint cannot be replayed; use FileSource's moveFileToDirectory")
                    .endControlFlow()
                    .build());
        }
        operator.onSnapshot(CodeBlock.of("$N.save(out);\n", watcher), CodeBlock.of("$N.restore(in);\n", watcher));
        operator.activity(
                "scan",
                CodeBlock.builder()
                        .add(adapter.initDelay())
                        .beginControlFlow("while ($L.proceed() && $N.awaitFile())", operator.context(), watcher)
                        .add(submit(adapter, watcher))
                        .add(adapter.triggerCheckpoint())
                        .endControlFlow()
                        .build());
    }

    private static CodeBlock submit(AdapterCode adapter, String watcher) {
        OperatorBuilder operator = adapter.operator();
        OutputPort port = operator.instance().outputs().get(0);
        CodeBlock tuple = CodeBlock.of("$N", operator.name("file"));
        CodeBlock.Builder code = CodeBlock.builder()
                .addStatement("$T $L = $L", operator.java().typeName(port.type()), tuple, operator.outputShell(0));
        for (int attribute : ReaderParameters.attributesRead(operator.instance())) {
            code.addStatement(
                    "$L = $N.destinationFullPath()", operator.java().attribute(port.type(), tuple, attribute), watcher);
        }
        Map<String, CodeBlock> meanings = FUNCTIONS.stream()
                .collect(Collectors.toMap(
                        name -> name,
                        name -> CodeBlock.of(
                                "$N.$N()", watcher, Character.toLowerCase(name.charAt(0)) + name.substring(1))));
        return code.add(operator.assign(0, tuple, adapter.outputFunctions(Bindings.NONE, meanings)))
                .add(operator.submit(0, tuple))
                .build();
    }

    private static void check(OperatorInstance instance, Problems problems) {
        OutputPort port = instance.outputs().get(0);
        for (int index : ReaderParameters.attributesRead(instance)) {
            TupleType.Attribute attribute = port.type().attribute(index);
            if (attribute.type() != Primitive.RSTRING) {
                problems.error(
                        port.span(),
                        "attribute " + attribute.name()
                                + " needs an assignment, since only an rstring can take the path");
            }
        }
        if (instance.value("pattern").orElse(null) instanceof Expr.Constant constant) {
            try {
                DirectoryWatcher.compile((RString) constant.value());
            } catch (SplException e) {
                problems.error(constant.span(), String.valueOf(e.getMessage()));
            }
        }
    }
}
