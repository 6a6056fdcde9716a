package dev.splc.codegen.picture;

import dev.splc.frontend.check.expression.Constants;
import dev.splc.frontend.graph.OperatorInstance;
import dev.splc.frontend.graph.ParallelRegion;
import dev.splc.frontend.graph.Program;
import dev.splc.frontend.graph.Setting;
import dev.splc.frontend.ir.Expr;
import dev.splc.frontend.type.Primitive;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** What both the diagram and the JSON form say about a program. */
final class ProgramFacts {
    private ProgramFacts() {}

    static int[] peOfEachOperator(Program program) {
        int[] pes = new int[program.operators().size()];
        for (int pe = 0; pe < program.plan().pes().size(); pe++) {
            for (int operator : program.plan().pes().get(pe).operators()) {
                pes[operator] = pe;
            }
        }
        return pes;
    }

    /** The composite instance around an outside-in name; empty for the main composite. */
    static String owner(String name) {
        return name.substring(0, Math.max(0, name.lastIndexOf('.')));
    }

    static String lastPart(String name) {
        return name.substring(name.lastIndexOf('.') + 1);
    }

    static String qualifiedOperator(OperatorInstance operator) {
        String namespace = operator.model().namespace();
        return (namespace.isEmpty() ? "" : namespace + "::") + operator.model().name();
    }

    /** How a stream is spread over the channels of a region. */
    static String spread(ParallelRegion.Entry entry) {
        return entry.kind().name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    /** The values of a config option, with their constants worked out. */
    static List<String> terms(Setting setting) {
        return setting.terms().stream().map(ProgramFacts::term).toList();
    }

    private static String term(Setting.Term term) {
        String arguments = term.arguments().stream().map(ProgramFacts::text).collect(Collectors.joining(", "));
        return term.word().isEmpty() || term.arguments().isEmpty()
                ? term.word() + arguments
                : term.word() + "(" + arguments + ")";
    }

    /** A constant's value, or else the expression as it was written. */
    static String text(Expr value) {
        if (!(value instanceof Expr.Constant constant)) {
            return value.span().text().replaceAll("\\s+", " ");
        }
        String text = Constants.toText(constant);
        return constant.type() == Primitive.RSTRING
                ? '"' + text.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n") + '"'
                : text;
    }
}
