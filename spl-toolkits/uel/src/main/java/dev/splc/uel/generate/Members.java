package dev.splc.uel.generate;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.splc.codegen.spi.OperatorBuilder;
import dev.splc.frontend.source.Span;
import dev.splc.runtime.pe.Metric;
import javax.lang.model.element.Modifier;

/** The kinds of member that the writers add to an operator's class. */
final class Members {
    private Members() {}

    /** A method that sees the event as {@code operator.tuple()}. */
    static MethodSpec.Builder overEvent(OperatorBuilder operator, String name, Body body) {
        TypeName event =
                operator.java().typeName(operator.instance().inputs().get(0).type());
        return MethodSpec.methodBuilder(name)
                .addModifiers(Modifier.PRIVATE)
                .addParameter(event, operator.tuple().toString())
                .addCode(body.build());
    }

    /** A field with a {@code counter} or a {@code gauge}. */
    static String metric(OperatorBuilder operator, String kind, String name) {
        String field = operator.field(TypeName.get(Metric.class), name);
        operator.onOpen(CodeBlock.of("$N = $L.metrics().$L($S);\n", field, operator.context(), kind, name));
        return field;
    }

    /** As run-time messages show it, wherever the application was built. */
    static String shortPlace(Span span) {
        String file = span.file().name();
        return file.substring(Math.max(file.lastIndexOf('/'), file.lastIndexOf('\\')) + 1) + ":" + span.line();
    }
}
