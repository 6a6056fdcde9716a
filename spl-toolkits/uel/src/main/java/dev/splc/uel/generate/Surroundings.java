package dev.splc.uel.generate;

import com.palantir.javapoet.CodeBlock;
import dev.splc.uel.model.Term;

/** What an expression reaches outside itself. */
interface Surroundings {
    /** The {@code Moment} of the evaluation. */
    CodeBlock now();

    Value attribute(Body body, Term.Attribute attribute);

    Value aggregate(Body body, Term.AggregateRead read);
}
