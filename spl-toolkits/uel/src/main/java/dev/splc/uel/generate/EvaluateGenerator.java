package dev.splc.uel.generate;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.splc.codegen.spi.OperatorBuilder;
import dev.splc.runtime.SplException;
import dev.splc.runtime.value.RString;
import dev.splc.uel.model.Evaluation;
import dev.splc.uel.model.Filler;
import dev.splc.uel.model.Term;
import dev.splc.uel.runtime.EvaluationError;
import dev.splc.uel.runtime.JsonText;
import javax.lang.model.element.Modifier;

/** Writes the operator that prints the values of expressions. */
public final class EvaluateGenerator {
    private EvaluateGenerator() {}

    /** The checker lets no attribute or aggregate through. */
    private record Alone(TimeWriter time) implements Surroundings {
        @Override
        public CodeBlock now() {
            return time.now();
        }

        @Override
        public Value attribute(Body body, Term.Attribute attribute) {
            throw new IllegalStateException("an attribute without a tuple");
        }

        @Override
        public Value aggregate(Body body, Term.AggregateRead read) {
            throw new IllegalStateException("an aggregate without a rules file");
        }
    }

    public static void generate(OperatorBuilder operator) {
        TimeWriter time = new TimeWriter(operator);
        ConstantPool constants = new ConstantPool(operator);
        TermWriter terms = new TermWriter(constants, new Alone(time));
        Body all = new Body(operator::name).add(time.readClock());
        String error = operator.name("error");
        for (Filler.Computed expression :
                operator.instance().guest(Evaluation.class).expressions()) {
            Body body = all.inner().begin("try");
            Value value = terms.write(body, expression.value());
            body.statement(
                            "$L.standardOutput().writeLine($T.of($L ? $S : $T.of($L)))",
                            operator.context(),
                            RString.class,
                            value.nullTest(),
                            "null",
                            JsonText.class,
                            value.code())
                    .next("catch ($T $N)", EvaluationError.class, error)
                    .statement(
                            "throw $T.at($S, $N.getMessage())",
                            SplException.class,
                            Members.shortPlace(expression.span()),
                            error)
                    .end();
            String method = operator.name("print");
            operator.method(MethodSpec.methodBuilder(method)
                    .addModifiers(Modifier.PRIVATE)
                    .addCode(body.build())
                    .build());
            all.statement("$N()", method);
        }
        operator.activity("printAll", all.build());
        constants.finish();
    }
}
