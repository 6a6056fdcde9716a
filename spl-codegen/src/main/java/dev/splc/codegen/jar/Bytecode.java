package dev.splc.codegen.jar;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * What the Java compiler made of an application.
 *
 * @param files class files and resources, by their path in a jar
 */
public record Bytecode(Map<String, byte[]> files, List<String> warnings) {
    /** The same, and one more resource. */
    public Bytecode with(String path, String text) {
        return with(Map.of(path, text.getBytes(StandardCharsets.UTF_8)));
    }

    public Bytecode with(Map<String, byte[]> resources) {
        Map<String, byte[]> more = new TreeMap<>(files);
        more.putAll(resources);
        return new Bytecode(more, warnings);
    }
}
