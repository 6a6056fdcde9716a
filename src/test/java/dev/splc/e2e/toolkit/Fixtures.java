package dev.splc.e2e.toolkit;

import dev.splc.e2e.harness.Spl;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes the parts of toolkits. */
final class Fixtures {
    static final String IMPORTS = "package t; import dev.splc.runtime.*; import dev.splc.runtime.toolkit.*;"
            + " import dev.splc.runtime.value.*; import dev.splc.runtime.collection.*; import dev.splc.runtime.pe.*;"
            + " import dev.splc.runtime.binary.*; import java.util.*; import java.util.function.*; ";

    private Fixtures() {}

    /** Adds a class of the namespace {@code t} to the application's own Java. */
    static Spl withJava(Spl program, String name, String declaration) {
        return program.file("impl/java/src/t/" + name + ".java", IMPORTS + "@SplNamespace(\"t\") " + declaration);
    }

    /** Each dependency is a name, a blank and a range. */
    static String info(String name, String version, String... dependencies) {
        return "<i:toolkitInfoModel xmlns:i='urn:info'><i:identity><i:name>%s</i:name><i:version>%s</i:version>"
                        .formatted(name, version)
                + "</i:identity><i:dependencies>"
                + Stream.of(dependencies)
                        .map(each -> "<toolkit><name>" + each.replace(" ", "</name><version>") + "</version></toolkit>")
                        .collect(Collectors.joining())
                + "</i:dependencies></i:toolkitInfoModel>";
    }

    static byte[] jar(Map<String, byte[]> entries) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                zip.write(entry.getValue());
            }
        }
        return bytes.toByteArray();
    }

    static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
