package dev.splc.stdlib.function.utility;

import dev.splc.runtime.SplException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Finds and reads XLIFF 1 files, each once. */
final class MessageBundles {
    private final Path applicationDirectory;
    private final Map<Path, Map<String, String>> messagesByFile = new ConcurrentHashMap<>();

    MessageBundles(Path applicationDirectory) {
        this.applicationDirectory = applicationDirectory;
    }

    /** The message in the locale, else in its language, else in English, else from the file that has no locale. */
    String message(String toolkit, String bundle, String id, Locale locale) {
        Path toolkitRoot = applicationDirectory.resolve("toolkits").resolve(toolkit);
        Path root = (Files.isDirectory(toolkitRoot) ? toolkitRoot : applicationDirectory).resolve("impl/nl");
        String fileName = bundle.endsWith(".xlf") ? bundle : bundle + ".xlf";
        for (String folder : List.of(locale.toString(), locale.getLanguage(), "en_US", "en", "")) {
            String message = messagesByFile
                    .computeIfAbsent(root.resolve(folder).resolve(fileName), MessageBundles::read)
                    .get(id);
            if (message != null) {
                return message;
            }
        }
        throw new SplException("no " + fileName + " under " + root + " has the message " + id);
    }

    private static Map<String, String> read(Path file) {
        if (Files.notExists(file)) {
            return Map.of();
        }
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        try (InputStream bytes = Files.newInputStream(file)) {
            return messages(factory.createXMLStreamReader(bytes));
        } catch (IOException | XMLStreamException e) {
            throw new SplException("cannot read " + file + ": " + e.getMessage(), e);
        }
    }

    private static Map<String, String> messages(XMLStreamReader xml) throws XMLStreamException {
        Map<String, String> messages = new HashMap<>();
        String id = null;
        while (xml.hasNext()) {
            String element = xml.next() == XMLStreamConstants.START_ELEMENT ? xml.getLocalName() : "";
            if (element.equals("trans-unit")) {
                id = xml.getAttributeValue(null, "id");
            } else if (element.equals("alt-trans")) {
                id = null;
            } else if (id != null && (element.equals("source") || element.equals("target"))) {
                // The translation follows its source, and replaces it unless it is empty.
                messages.merge(id, textWithin(xml), (source, target) -> target.isEmpty() ? source : target);
            }
        }
        return messages;
    }

    private static String textWithin(XMLStreamReader xml) throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        int depth = 1;
        while (depth > 0) {
            switch (xml.next()) {
                case XMLStreamConstants.START_ELEMENT -> depth++;
                case XMLStreamConstants.END_ELEMENT -> depth--;
                case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA -> text.append(xml.getText());
                default -> {}
            }
        }
        return text.toString();
    }
}
