package dev.splc.jdbc;

import dev.splc.codegen.spi.PrimitiveOperator;
import dev.splc.codegen.spi.Toolkit;
import dev.splc.frontend.source.SourceFile;
import java.util.List;

/** Registers the operator and the type of {@code com.ibm.streamsx.jdbc}. */
public final class JdbcToolkit implements Toolkit {
    static final String NAMESPACE = "com.ibm.streamsx.jdbc";

    @Override
    public List<PrimitiveOperator> operators() {
        return List.of(new JdbcRun());
    }

    @Override
    public List<SourceFile> sources() {
        return List.of(Toolkit.source(JdbcToolkit.class, NAMESPACE + ".types", "Types.spl"));
    }
}
