package dev.splc.frontend;

import dev.splc.runtime.PublicApi;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The choices that bear on checking. */
@PublicApi
public final class Options {
    public static final Options DEFAULT = builder().build();

    /** How operators are grouped into partitions. */
    public enum Fusion {
        /** One PE, whatever the constraints. */
        ALL,
        /** As few as the constraints allow, apart from the channels of parallel regions. */
        AUTO,
        /** One for each operator, unless a constraint joins it to others, or a queue would change results. */
        NONE
    }

    private final @Nullable String mainComposite;
    private final Map<String, String> compileTimeValues;
    private final boolean dialect2009;
    private final boolean assertions;
    private final List<String> configOverrides;
    private final Fusion fusion;

    private Options(Builder builder) {
        mainComposite = builder.mainComposite;
        compileTimeValues = builder.compileTimeValues;
        dialect2009 = builder.dialect2009;
        assertions = builder.assertions;
        configOverrides = builder.configOverrides;
        fusion = builder.fusion;
    }

    public static Builder builder() {
        return new Builder();
    }

    /** A builder that starts from these options. */
    public Builder toBuilder() {
        return builder()
                .mainComposite(mainComposite)
                .compileTimeValues(compileTimeValues)
                .dialect2009(dialect2009)
                .assertions(assertions)
                .configOverrides(configOverrides)
                .fusion(fusion);
    }

    public @Nullable String mainComposite() {
        return mainComposite;
    }

    public Map<String, String> compileTimeValues() {
        return compileTimeValues;
    }

    public boolean dialect2009() {
        return dialect2009;
    }

    public boolean assertions() {
        return assertions;
    }

    public List<String> configOverrides() {
        return configOverrides;
    }

    public Fusion fusion() {
        return fusion;
    }

    /** Starts from the defaults of the command line. */
    public static final class Builder {
        private @Nullable String mainComposite;
        private Map<String, String> compileTimeValues = Map.of();
        private boolean dialect2009;
        private boolean assertions = true;
        private List<String> configOverrides = List.of();
        private Fusion fusion = Fusion.AUTO;

        private Builder() {}

        /** Null takes {@code Main}, or else the only candidate. */
        public Builder mainComposite(@Nullable String name) {
            mainComposite = name;
            return this;
        }

        public Builder compileTimeValues(Map<String, String> values) {
            compileTimeValues = Map.copyOf(values);
            return this;
        }

        public Builder dialect2009(boolean on) {
            dialect2009 = on;
            return this;
        }

        public Builder assertions(boolean on) {
            assertions = on;
            return this;
        }

        /** Each is {@code Instance.option=value}. */
        public Builder configOverrides(List<String> overrides) {
            configOverrides = List.copyOf(overrides);
            return this;
        }

        public Builder fusion(Fusion chosen) {
            fusion = chosen;
            return this;
        }

        public Options build() {
            return new Options(this);
        }
    }
}
