package dev.splc.json;

import dev.splc.codegen.spi.PrimitiveOperator;
import dev.splc.codegen.spi.Toolkit;
import dev.splc.frontend.source.SourceFile;
import dev.splc.json.function.ConversionFunctions;
import dev.splc.json.function.QueryFunctions;
import java.util.List;

/** Registers the operators, functions and types of {@code com.ibm.streamsx.json}. */
public final class JsonToolkit implements Toolkit {
    static final String NAMESPACE = "com.ibm.streamsx.json";

    @Override
    public List<PrimitiveOperator> operators() {
        return List.of(new JsonToTuple(), new TupleToJson());
    }

    @Override
    public List<Class<?>> functionClasses() {
        return List.of(ConversionFunctions.class, QueryFunctions.class);
    }

    @Override
    public List<SourceFile> sources() {
        return List.of(Toolkit.source(JsonToolkit.class, NAMESPACE, "Types.spl"));
    }
}
