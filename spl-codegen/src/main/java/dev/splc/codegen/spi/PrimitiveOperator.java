package dev.splc.codegen.spi;

import dev.splc.frontend.model.OperatorModel;
import dev.splc.runtime.PublicApi;

/** An operator: the model that says which invocations are legal, and the generator that specialises each to Java. */
@PublicApi
public interface PrimitiveOperator {
    OperatorModel model();

    /** Adds this operator's own behaviour to the class of one instance, which has passed every check of the model. */
    void generate(OperatorBuilder operator);
}
