package dev.splc.vail.builtin;

import dev.splc.vail.engine.Execution;
import dev.splc.vail.value.Bytes;
import dev.splc.vail.value.ResourceReference;
import dev.splc.vail.value.VailError;
import dev.splc.vail.value.Values;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The service Template. A document is a file in the folder {@code documents} of the data directory. */
public final class TemplateProcedures {
    private static final String NOT_FOUND = "io.vantiq.resource.not.found";

    private TemplateProcedures() {}

    @BuiltIn(
            value = "Template.format(template, input?)",
            doc =
                    "Fills in `${name}`, `$name` and `@repeat(name)...@endrepeat` in a String or document, or in all those of an array or object. A name that the input lacks is an error.")
    public static @Nullable Object format(Execution execution, @Nullable Object template, @Nullable Object input) {
        Path folder = execution.engine().host().dataDirectory().resolve("documents");
        Map<String, @Nullable Object> values =
                input == null ? Map.of() : Values.asObject(input, "the input of a template");
        return fill(Values.copy(template), values, name -> read(folder, name));
    }

    @BuiltIn(
            value = "Template.documentReference(docName)",
            doc = "A reference to the file of that name in the folder `documents` of the data directory.")
    public static ResourceReference documentReference(@Nullable Object name) {
        return new ResourceReference("documents", Values.asString(name, "the name of a document"));
    }

    private static @Nullable Object fill(
            @Nullable Object template, Map<String, @Nullable Object> input, UnaryOperator<String> documents) {
        String document = Template.documentNamedBy(template);
        if (document != null || template instanceof String) {
            return new Template(document != null ? documents.apply(document) : Values.text(template), documents)
                    .format(input);
        }
        if (template instanceof Map) {
            Values.asObject(template, "a template").replaceAll((name, part) -> fill(part, input, documents));
        } else if (template instanceof List) {
            Values.asArray(template, "a template").replaceAll(part -> fill(part, input, documents));
        }
        return template;
    }

    private static String read(Path folder, String name) {
        try {
            Path top = folder.toAbsolutePath().normalize();
            Path file = top.resolve(name).normalize();
            if (!file.startsWith(top)) {
                throw new VailError(NOT_FOUND, "the document " + name + " would lie outside " + folder);
            }
            byte[] bytes = Files.readAllBytes(file);
            boolean isUtf16 = bytes.length > 1 && bytes[0] + bytes[1] == -3 && bytes[0] * bytes[1] == 2;
            String text = isUtf16 ? new String(bytes, StandardCharsets.UTF_16) : Bytes.asUtf8(bytes);
            if (text == null) {
                throw new VailError(VailError.MALFORMED, "the document " + name + " is not UTF-8 text");
            }
            return text.startsWith("\uFEFF") ? text.substring(1) : text;
        } catch (NoSuchFileException | InvalidPathException e) {
            throw new VailError(NOT_FOUND, "there is no document " + name + " in " + folder);
        } catch (IOException e) {
            throw new VailError(NOT_FOUND, "the document " + name + " in " + folder + " cannot be read");
        }
    }
}
