package dev.splc.frontend;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The choices that bear on checking.
 *
 * @param mainComposite null to take {@code Main}, or else the only candidate
 * @param configOverrides each {@code Instance.option=value}
 * @param root the application's folder, as a prefix of its source files' names; may be empty
 */
public record Options(
        @Nullable String mainComposite,
        Map<String, String> compileTimeValues,
        boolean dialect2009,
        boolean assertions,
        List<String> configOverrides,
        Fusion fusion,
        String root) {

    public static final Options DEFAULT = new Options(null, Map.of(), false, true, List.of(), Fusion.ALL, "");

    /** How operators are grouped into partitions. */
    public enum Fusion {
        ALL,
        NONE
    }
}
