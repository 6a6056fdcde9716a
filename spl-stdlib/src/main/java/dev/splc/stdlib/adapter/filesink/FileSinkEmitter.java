package dev.splc.stdlib.adapter.filesink;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.splc.codegen.spi.Bindings;
import dev.splc.codegen.spi.OperatorBuilder;
import dev.splc.frontend.graph.OperatorInstance;
import dev.splc.frontend.ir.Expr;
import dev.splc.frontend.ir.Exprs;
import dev.splc.frontend.type.TupleType;
import dev.splc.stdlib.format.AdapterCode;
import dev.splc.stdlib.format.WriterEmitter;
import java.util.Locale;
import java.util.Optional;
import javax.lang.model.element.Modifier;

/** The code of one FileSink: when it opens and closes files. */
final class FileSinkEmitter {
    private final OperatorBuilder operator;
    private final OperatorInstance instance;
    private final AdapterCode adapter;
    private final WriterEmitter writer;
    private final String mode;
    private final Expr name;
    private final String files;
    private final String closeFile;

    FileSinkEmitter(OperatorBuilder operator) {
        this.operator = operator;
        instance = operator.instance();
        adapter = new AdapterCode(operator);
        writer = new WriterEmitter(adapter, true);
        mode = instance.word("closeMode", "never");
        name = instance.value("file").orElseThrow();
        files = operator.field(ClassName.get(OutputFiles.class), "files");
        closeFile = operator.name("closeFile");
    }

    void emit() {
        Optional<String> timer = mode.equals("time")
                ? Optional.of(operator.timer("closeTimer", CodeBlock.of("$N();\n", closeFile)))
                : Optional.empty();
        CodeBlock startTimer = timer.map(field -> CodeBlock.of("$N.startOnce($N.nanosPerFile());\n", field, files))
                .orElse(CodeBlock.of(""));
        emitOpen(startTimer);
        emitCloseFile();
        operator.onTuple(0, onTuple(startTimer));
        CodeBlock.Builder onMarker = CodeBlock.builder()
                .addStatement("$N.writeMarker(false, $L)", files, instance.flag("flushOnPunctuation", true));
        if (mode.equals("punct")) {
            onMarker.addStatement("$N()", closeFile);
        }
        operator.onWindowMarker(0, onMarker.build());
        operator.onFinalMarker(0, CodeBlock.of("$N.writeMarker(true, false);\n$N();\n", files, closeFile));
        adapter.onClose(files, "shutDown");
        operator.onSnapshot(CodeBlock.of("$N.save(out);\n", files), CodeBlock.of("$N.restore(in);\n", files));
    }

    private void emitOpen(CodeBlock startTimer) {
        String rollback = operator.name("rollback");
        CodeBlock.Builder code = CodeBlock.builder()
                .addStatement("$1T $2N = new $1T($3L.recovery())", Rollback.class, rollback, operator.context())
                .add(adapter.configure(rollback, "truncateOnReset", "writeStateHandlerCallbacks"))
                .addStatement(
                        "$N = new $T($N, $T.$L, $N, $N)",
                        files,
                        OutputFiles.class,
                        writer.writer(),
                        OutputFiles.OnFailure.class,
                        instance.word("writeFailureAction", "terminate").toUpperCase(Locale.ROOT),
                        adapter.host(),
                        rollback)
                .add(adapter.configure(
                        files,
                        "append",
                        "flush",
                        "tuplesPerFile",
                        "bytesPerFile",
                        "timePerFile",
                        "moveFileToDirectory"));
        if (!mode.equals("never")) {
            code.addStatement("$N.reopenFiles()", files);
        }
        if (!instance.has("flushOnPunctuation") && mode.equals("never")) {
            code.addStatement("$N.coalesceFlushes(!$L.clock().isSimulated())", files, operator.context());
        }
        if (!mode.equals("dynamic") && Exprs.inputPorts(name).isEmpty()) {
            code.beginControlFlow("if (!$L.isRestoring())", operator.context())
                    .add(open(Bindings.NONE))
                    .add(startTimer)
                    .endControlFlow();
        }
        operator.onOpen(code.build());
    }

    private void emitCloseFile() {
        CodeBlock.Builder code = CodeBlock.builder().beginControlFlow("if ($N.isOpen())", files);
        if (instance.outputs().isEmpty()) {
            code.addStatement("$N.close()", files);
        } else {
            TupleType type = instance.outputs().get(0).type();
            CodeBlock closed = CodeBlock.of("$N", operator.name("closed"));
            code.addStatement("$T $L = $L", operator.java().typeName(type), closed, operator.outputShell(0))
                    .addStatement("$L = $N.close()", operator.java().attribute(type, closed, 0), files)
                    .add(operator.submit(0, closed));
        }
        operator.method(MethodSpec.methodBuilder(closeFile)
                .addModifiers(Modifier.PRIVATE)
                .addCode(code.endControlFlow().build())
                .build());
    }

    private CodeBlock onTuple(CodeBlock startTimer) {
        CodeBlock.Builder code = CodeBlock.builder();
        if (mode.equals("dynamic")) {
            String wanted = operator.name("wanted");
            code.add(operator.locate(name.span()))
                    .addStatement("String $N = $N.expand($L)", wanted, files, operator.read(name, operator.arriving(0)))
                    .beginControlFlow("if (!$N.isWriting($N))", files, wanted)
                    .addStatement("$N()", closeFile)
                    .addStatement("$N.open($N)", files, wanted);
        } else {
            code.beginControlFlow("if (!$N.isOpen())", files)
                    .add(open(operator.arriving(0)))
                    .add(startTimer);
        }
        code.endControlFlow().add(writer.writeTuple()).addStatement("$N.wroteTuple()", files);
        if (mode.equals("count") || mode.equals("size")) {
            code.beginControlFlow("if ($N.isFull())", files)
                    .addStatement("$N()", closeFile)
                    .endControlFlow();
        }
        return code.build();
    }

    private CodeBlock open(Bindings tuples) {
        return CodeBlock.of(
                "$1L$2N.open($2N.expand($3L));\n", operator.locate(name.span()), files, operator.read(name, tuples));
    }
}
