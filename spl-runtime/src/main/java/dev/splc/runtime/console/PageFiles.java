package dev.splc.runtime.console;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The files of the console's page, which every application's jar carries. */
public final class PageFiles {
    /** The resource, beside an application's generated classes, that describes its graph. */
    public static final String GRAPH = "graph.json";

    static final List<String> NAMES =
            List.of("index.html", "console.css", "console.js", "dom.js", "graph.js", "layout.js", "panels.js");

    private static final String FOLDER = "dev/splc/runtime/console/";

    private PageFiles() {}

    /** By their path in a jar. */
    public static Map<String, byte[]> all() throws IOException {
        Map<String, byte[]> files = new TreeMap<>();
        for (String name : NAMES) {
            files.put(FOLDER.concat(name), read(PageFiles.class, name));
        }
        return files;
    }

    static byte[] read(Class<?> neighbour, String name) throws IOException {
        try (InputStream stream = neighbour.getResourceAsStream(name)) {
            if (stream == null) {
                throw new IOException("the resource " + name + " is missing");
            }
            return stream.readAllBytes();
        }
    }
}
