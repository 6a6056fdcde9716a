package dev.splc.stdlib.adapter.jobs;

import dev.splc.frontend.graph.OperatorInstance;
import dev.splc.frontend.ir.Expr;
import dev.splc.frontend.model.Problems;
import dev.splc.frontend.type.TupleType;
import dev.splc.frontend.type.Type;
import dev.splc.runtime.SplException;
import dev.splc.runtime.value.RString;
import dev.splc.stdlib.predicate.Formula;
import dev.splc.stdlib.predicate.FormulaParser;
import java.util.List;

/** Checks an invocation of Import. Predicates that are not constant are checked when it opens. */
final class ImportRules {
    private ImportRules() {}

    static void check(OperatorInstance instance, Problems problems) {
        if (instance.has("streamId") == instance.has("subscription")) {
            problems.error(instance.spanOf("subscription"), "Import takes either `streamId` or `subscription`");
        }
        for (String parameter : List.of("subscription", "filter")) {
            if (!(instance.value(parameter).orElse(null) instanceof Expr.Constant constant)) {
                continue;
            }
            RString text = (RString) constant.value();
            try {
                if (parameter.equals("subscription")) {
                    FormulaParser.parse(text);
                } else if (!text.isEmpty()) {
                    checkFilter(
                            FormulaParser.parse(text), instance.outputs().get(0).type());
                }
            } catch (SplException e) {
                problems.error(constant.span(), "in the " + parameter + ": " + e.getMessage());
            }
        }
    }

    private static void checkFilter(Formula formula, TupleType stream) {
        if (formula instanceof Formula.Chain chain) {
            chain.parts().forEach(part -> checkFilter(part, stream));
        } else if (formula instanceof Formula.Membership term) {
            checkLiteral(term.name(), operandType(stream, term.name(), true), term.literal());
        } else if (formula instanceof Formula.Comparison term) {
            Type type = operandType(stream, term.name(), term.index() != null);
            if (term.divisor() != null && !type.isIntegral()) {
                throw new SplException("`%` needs an integer, but `" + term.name() + "` gives `" + type + "`");
            }
            checkLiteral(term.name(), type, term.literal());
        }
    }

    private static Type operandType(TupleType stream, String name, boolean isElement) {
        int index = stream.indexOf(name);
        if (index < 0) {
            throw new SplException("the stream has no attribute `" + name + "`");
        }
        Type type = stream.attribute(index).type();
        if (!isElement) {
            return type;
        } else if (type instanceof Type.ListType list) {
            return list.element();
        }
        throw new SplException("`" + name + "` is `" + type + "`, not a list");
    }

    private static void checkLiteral(String name, Type type, Formula.Literal literal) {
        if (!type.isPrimitive() || type.isString() != literal.isString()) {
            throw new SplException(
                    "`" + name + "` gives `" + type + "`, which does not compare with " + literal.text());
        }
    }
}
