package dev.splc.codegen.pe;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.splc.codegen.spi.Bindings;
import dev.splc.codegen.syntax.StringLiterals;
import dev.splc.frontend.graph.Execution;
import dev.splc.runtime.pe.View;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Writes the members that sample an operator's output ports for {@code @view}. */
final class Views {

    private Views() {}

    /** Adds the fields and what opens them, and returns for each port the statements that offer it the tuple. */
    static Map<Integer, CodeBlock> declare(OperatorDraft draft) {
        Map<Integer, CodeBlock> offers = new HashMap<>();
        for (Execution.View view : draft.instance().execution().views()) {
            String field = draft.field(ClassName.get(View.class), "view");
            draft.open.add(draft.locate(view.name().span())).add("$N = $L;\n", field, declaration(view, draft));
            offers.merge(
                    view.port(),
                    CodeBlock.of("$N.offer(tuple);\n", field),
                    (first, next) -> CodeBlock.of("$L$L", first, next));
        }
        return offers;
    }

    private static CodeBlock declaration(Execution.View view, OperatorDraft draft) {
        CodeBlock.Builder code = CodeBlock.builder()
                .add(
                        "declareView($T.valueOf($L), $L, $L, $T.of($L), $L)",
                        String.class,
                        draft.read(view.name(), Bindings.NONE),
                        text(view.description()),
                        view.port(),
                        List.class,
                        view.attributes().stream().map(Views::text).collect(CodeBlock.joining(", ")),
                        view.sampleSize());
        if (view.bufferSize() > 0) {
            code.add(".keepLast($L)", view.bufferSize());
        }
        if (view.bufferSeconds() > 0) {
            code.add(".keepSeconds($L)", view.bufferSeconds());
        }
        Execution.Filter filter = view.filter();
        if (filter != null) {
            code.add(".matching($L, $L)", text(filter.attribute()), text(filter.expression()));
        }
        return code.add(view.automatic() ? ".activate()" : "").build();
    }

    private static CodeBlock text(String text) {
        return StringLiterals.of(text).operand();
    }
}
