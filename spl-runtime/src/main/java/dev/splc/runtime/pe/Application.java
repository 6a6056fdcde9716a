package dev.splc.runtime.pe;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The base of a generated application's main class: what a host must know to run it. */
public abstract class Application {
    /** The resource, beside the generated classes, that maps their lines to SPL's. */
    public static final String LINE_TABLE = "lines.tsv";

    private final String name;
    private final int elementCount;
    private final @Nullable String dataDirectory;
    private final List<Parameter> parameters = new ArrayList<>();

    /**
     * A submission-time value.
     *
     * @param composite the qualified name of the composite that asks for it
     * @param defaults null if it is required
     */
    public record Parameter(
            String composite,
            String name,
            boolean isList,
            @Nullable List<String> defaults) {
        public String qualifiedName() {
            return composite + "." + name;
        }
    }

    protected Application(String name, int elementCount, @Nullable String dataDirectory) {
        this.name = name;
        this.elementCount = elementCount;
        this.dataDirectory = dataDirectory;
    }

    protected final void declareParameter(
            String composite, String parameterName, boolean isList, @Nullable List<String> defaults) {
        parameters.add(new Parameter(composite, parameterName, isList, defaults));
    }

    /** A fresh instance of the processing element with that index. */
    public abstract ProcessingElement createElement(int index, Host host);

    /** The qualified name of the main composite. */
    public final String name() {
        return name;
    }

    public final int elementCount() {
        return elementCount;
    }

    /** The data directory that was given to the compiler, if any. */
    public final @Nullable String dataDirectory() {
        return dataDirectory;
    }

    public final List<Parameter> parameters() {
        return List.copyOf(parameters);
    }
}
