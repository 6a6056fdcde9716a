package dev.splc.codegen.source;

import dev.splc.codegen.diagnostic.ToolkitCode;
import dev.splc.frontend.diagnostic.Diagnostic;
import dev.splc.frontend.parse.SourceDecoder;
import dev.splc.frontend.source.SourceFile;
import dev.splc.frontend.source.Span;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** Reads a toolkit's XML as editors save it. A document type is refused, so no entity can reach another file. */
public final class XmlFiles {
    private static final int MAX_BYTES = 8 << 20;
    private static final int MAX_DEPTH = 200;
    private static final Pattern DECLARED_ENCODING =
            Pattern.compile("\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"']([A-Za-z][\\w.-]*)");
    private static final Pattern DECLARATION = Pattern.compile("\\s*<\\?xml\\s[^>]*\\?>");

    private XmlFiles() {}

    /** The root element; empty after reporting an error. */
    public static Optional<XmlElement> read(Path file, String name, Consumer<Diagnostic> problems) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return SourceDecoder.decode(name, inUnicode(in.readNBytes(MAX_BYTES + 1)), problems)
                    .flatMap(source -> parse(source, problems));
        }
    }

    /** An editor that saves as Unicode leaves the declaration as it was, so that counts only for other bytes. */
    private static byte[] inUnicode(byte[] bytes) {
        Matcher declared = DECLARED_ENCODING.matcher(new String(bytes, StandardCharsets.ISO_8859_1));
        if (!declared.lookingAt() || !Charset.isSupported(declared.group(1))) {
            return bytes;
        }
        try {
            StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes));
            return bytes;
        } catch (CharacterCodingException notUtf8) {
            Charset charset = Charset.forName(declared.group(1));
            return charset.name().startsWith("UTF")
                    ? bytes
                    : new String(bytes, charset).getBytes(StandardCharsets.UTF_8);
        }
    }

    private static Optional<XmlElement> parse(SourceFile source, Consumer<Diagnostic> problems) {
        // Blanking the declaration lets blank lines precede it, and keeps every position.
        Matcher declaration = DECLARATION.matcher(source.text());
        String text = declaration.lookingAt()
                ? declaration.group().replaceAll("[^\n]", " ") + source.text().substring(declaration.end())
                : source.text();
        Tree tree = new Tree(source);
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            factory.newSAXParser().parse(new InputSource(new StringReader(text)), tree);
            return Optional.of(tree.open.element().children.get(0));
        } catch (SAXParseException e) {
            int offset = tree.offset(e.getLineNumber(), e.getColumnNumber());
            boolean hasDoctype = text.startsWith("<!DOCTYPE", text.lastIndexOf('<', offset - 1));
            problems.accept(Diagnostic.of(
                    ToolkitCode.INVALID_XML,
                    new Span(source, offset, offset),
                    hasDoctype
                            ? "a DOCTYPE is not allowed here, as its entities could read other files"
                            : "malformed XML: " + e.getMessage()));
            return Optional.empty();
        } catch (ParserConfigurationException | SAXException | IOException e) {
            throw new IllegalStateException("the JDK's XML parser cannot be set up", e);
        }
    }

    private record Draft(Map<String, String> attributes, StringBuilder text, List<XmlElement> children, Span span) {}

    private static final class Tree extends DefaultHandler {
        private final SourceFile source;
        private final int[] lineStarts;
        private final Deque<Draft> open = new ArrayDeque<>();
        private @Nullable Locator locator;

        Tree(SourceFile source) {
            this.source = source;
            String text = source.text();
            lineStarts = IntStream.rangeClosed(0, text.length())
                    .filter(offset -> offset == 0 || text.charAt(offset - 1) == '\n')
                    .toArray();
            open.push(new Draft(Map.of(), new StringBuilder(), new ArrayList<>(), new Span(source, 0, 0)));
        }

        int offset(int line, int column) {
            int start = lineStarts[Math.min(Math.max(line, 1), lineStarts.length) - 1];
            return Math.min(start + Math.max(column, 1) - 1, source.text().length());
        }

        @Override
        public void setDocumentLocator(Locator given) {
            locator = given;
        }

        @Override
        public void startElement(String uri, String localName, String name, Attributes given) throws SAXException {
            Locator here = Objects.requireNonNull(locator);
            if (open.size() > MAX_DEPTH) {
                throw new SAXParseException("elements are nested more than " + MAX_DEPTH + " deep", here);
            }
            Map<String, String> attributes = new HashMap<>();
            for (int i = 0; i < given.getLength(); i++) {
                attributes.put(given.getQName(i), given.getValue(i));
            }
            int end = offset(here.getLineNumber(), here.getColumnNumber());
            Span tag = new Span(source, Math.max(0, source.text().lastIndexOf('<', end - 1)), end);
            open.push(new Draft(attributes, new StringBuilder(), new ArrayList<>(), tag));
        }

        @Override
        public void characters(char[] characters, int start, int length) {
            open.element().text.append(characters, start, length);
        }

        @Override
        public void endElement(String uri, String localName, String name) {
            Draft draft = open.pop();
            String text = draft.text.toString().replace('\u00A0', ' ').strip();
            open.element()
                    .children
                    .add(new XmlElement(
                            name.substring(name.indexOf(':') + 1), draft.attributes, text, draft.children, draft.span));
        }
    }
}
