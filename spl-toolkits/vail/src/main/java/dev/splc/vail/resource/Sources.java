package dev.splc.vail.resource;

import dev.splc.vail.engine.Engine;
import dev.splc.vail.engine.Execution;
import dev.splc.vail.engine.Procedure;
import dev.splc.vail.value.VailError;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The connectors of an application's sources, and the mocks that stand in for them. */
public final class Sources implements AutoCloseable {
    private final Engine engine;
    private final Map<String, Connector.Factory> factories = new HashMap<>();
    private final Map<String, Connector> connectors = new LinkedHashMap<>();
    private final Map<String, Mock> mocks = new HashMap<>();

    private record Mock(
            @Nullable String queryProcedure, @Nullable String publishProcedure) {}

    public Sources(Engine engine) {
        this.engine = engine;
    }

    /** The kind is a definition's {@code type}, in upper case. */
    public void support(String kind, Connector.Factory factory) {
        factories.put(kind, factory);
    }

    /** Connects a source in place of any other of its name, unless it is inactive. */
    public void open(PlainDefinition source) {
        Connector.Factory factory = factories.get(source.sourceKind());
        if (factory == null) {
            throw new VailError(
                    "io.vantiq.source.type.unsupported",
                    "the source " + source.name() + " is of type " + source.sourceKind() + ", which is not supported");
        }
        Connector connector = Boolean.FALSE.equals(source.source().get("active"))
                ? null
                : factory.create(engine, source.name(), source.source());
        disconnect(source.name());
        if (connector != null) {
            connectors.put(source.name(), connector);
            connector.start();
        }
    }

    public void disconnect(String name) {
        Connector connector = connectors.remove(name);
        if (connector != null) {
            connector.close();
        }
    }

    /** Cuts the source off. Without procedures, what is published goes nowhere and a query gives null. */
    public void startMocking(String name, @Nullable String queryProcedure, @Nullable String publishProcedure) {
        require(name);
        mocks.put(name, new Mock(queryProcedure, publishProcedure));
    }

    public void stopMocking(String name) {
        require(name);
        mocks.remove(name);
    }

    public boolean isMocked(String name) {
        return mocks.containsKey(name);
    }

    public void publish(Execution execution, String name, Map<String, @Nullable Object> request) {
        Mock mock = mocks.get(name);
        if (mock == null) {
            connector(name).publish(request);
        } else {
            callMock(execution, mock.publishProcedure(), name, request);
        }
    }

    public @Nullable Object query(Execution execution, String name, Map<String, @Nullable Object> options) {
        Mock mock = mocks.get(name);
        return mock == null
                ? connector(name).query(options)
                : callMock(execution, mock.queryProcedure(), name, options);
    }

    /** A procedure with two parameters gets the source's name first. */
    private @Nullable Object callMock(Execution execution, @Nullable String name, String source, Object request) {
        if (name == null) {
            return null;
        }
        String qualified = execution.resolve(ResourceKind.PROCEDURE, name);
        Procedure procedure = engine.procedure(qualified);
        return switch (procedure == null ? 0 : procedure.parameters().size()) {
            case 0 -> execution.call(qualified);
            case 1 -> execution.call(qualified, request);
            default -> execution.call(qualified, source, request);
        };
    }

    /** Throws unless there is a source of that name. */
    public void require(String name) {
        if (engine.catalog().find(ResourceKind.SOURCE, name) == null) {
            throw new VailError("io.vantiq.source.not.found", "there is no source " + name);
        }
    }

    private Connector connector(String name) {
        require(name);
        Connector connector = connectors.get(name);
        if (connector == null) {
            throw new VailError("io.vantiq.source.inactive", "the source " + name + " is not active");
        }
        return connector;
    }

    @Override
    public void close() {
        List.copyOf(connectors.keySet()).forEach(this::disconnect);
    }
}
