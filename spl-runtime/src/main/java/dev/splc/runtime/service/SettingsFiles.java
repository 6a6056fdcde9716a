package dev.splc.runtime.service;

import dev.splc.runtime.PublicApi;
import dev.splc.runtime.SplException;
import dev.splc.runtime.pe.OperatorContext;
import java.io.IOException;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;

/** Finds and reads the files that hold addresses and credentials. No message quotes their content. */
@PublicApi
public final class SettingsFiles {
    private SettingsFiles() {}

    /** A relative name is looked for in the application's directory, and then in the data directory. */
    public static Path find(OperatorContext context, String parameter, String name) {
        Path inData = context.resolveData(name);
        Path inApplication = context.applicationDirectory().resolve(name);
        if (Files.exists(inApplication)) {
            return inApplication;
        } else if (Files.exists(inData)) {
            return inData;
        }
        String places = inApplication.normalize()
                + (inData.normalize().equals(inApplication.normalize()) ? "" : " or " + inData.normalize());
        throw new SplException(parameter + " names \"" + name + "\", but there is no " + places);
    }

    /** What stands in for one of IBM's application configurations: the file {@code etc/NAME.properties}. */
    public static Map<String, String> applicationConfiguration(OperatorContext context, String name) {
        return read(find(context, "appConfigName", "etc/" + name + ".properties"));
    }

    /** Java's properties format, in UTF-8 or else ISO 8859-1, or as a byte-order mark says. Values are trimmed. */
    public static Map<String, String> read(Path file) {
        Properties properties = new Properties();
        try {
            properties.load(new StringReader(decode(Files.readAllBytes(file))));
        } catch (IOException e) {
            throw new SplException("cannot read " + file + ": "
                    + (e instanceof AccessDeniedException ? "permission denied" : e.getMessage()));
        } catch (IllegalArgumentException e) {
            throw new SplException(file + " has a \\u without four hexadecimal digits; write a backslash as \\\\");
        }
        Map<String, String> values = new TreeMap<>();
        properties
                .stringPropertyNames()
                .forEach(key -> values.put(key, properties.getProperty(key).strip()));
        return values;
    }

    private static String decode(byte[] bytes) {
        int mark = bytes.length < 2 ? 0 : ByteBuffer.wrap(bytes).getChar();
        if (mark == 0xFEFF || mark == 0xFFFE) {
            return new String(bytes, StandardCharsets.UTF_16);
        }
        try {
            String text = StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
            return text.startsWith("\uFEFF") ? text.substring(1) : text;
        } catch (CharacterCodingException e) {
            return new String(bytes, StandardCharsets.ISO_8859_1);
        }
    }
}
