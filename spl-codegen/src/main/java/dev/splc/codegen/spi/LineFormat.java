package dev.splc.codegen.spi;

import com.palantir.javapoet.CodeBlock;
import dev.splc.frontend.model.ParameterModel;
import dev.splc.runtime.PublicApi;
import java.util.List;

/**
 * A further value for the parameter {@code format} of the standard sources and sinks, with one record on each line. They
 * see to encodings, line ends, limits, {@code parsing} and positions. Implementations are found through {@link
 * java.util.ServiceLoader}.
 */
@PublicApi
public interface LineFormat {
    String word();

    /** The parameters that sources and sinks take with this format alone. */
    List<ParameterModel> parameters();

    /** An expression that makes a new {@code LineDecoder} for the attributes at those positions of output port 0. */
    CodeBlock newDecoder(OperatorBuilder operator, List<Integer> attributes);

    /**
     * An expression that makes a {@code BiConsumer} of a tuple of input port 0 and a {@code TextWriter}, which appends
     * the attributes at those positions, without a line end.
     */
    CodeBlock newEncoder(OperatorBuilder operator, List<Integer> attributes);
}
