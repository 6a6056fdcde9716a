package dev.splc.stdlib.xml.scan;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import javax.xml.stream.XMLStreamReader;
import org.junit.jupiter.api.Test;
import org.xml.sax.Attributes;
import org.xml.sax.helpers.DefaultHandler;

/** The events must be those of the JDK's parser, however the input is cut. */
class XmlScannerTest {
    private static final String[] NAMES = {
        "a", "ab", "abcd", "abcde", "a-long.name_9", "\u00e9l\u00e9ment", "\u540d\u524d", "p:q"
    };
    private static final String[] TEXTS = {
        "x",
        " ",
        "\n",
        "\r\n",
        "\r",
        "\t",
        "]",
        "]] ",
        " >",
        "&amp;",
        "&lt;",
        "&quot;",
        "&#10;",
        "&#x1F600;",
        "&#233;",
        "\u00e9",
        "\u20ac",
        "\ud83d\ude00",
        "'"
    };
    private static final String[] OTHER_MARKUP = {
        "<!-- </a> - > -->", "<!---->", "<?pi </a> ? > ?>", "<?pi?>", "<![CDATA[</a>]] >\r\n\u20ac]]]>", "<![CDATA[]]>"
    };

    private final Random random = new Random(4);

    @Test
    void agreesWithTheJdk() throws Exception {
        SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
        factory.setNamespaceAware(true);
        SAXParser parser = factory.newSAXParser();
        for (int round = 0; round < 2000; round++) {
            String document = "<r xmlns:p='urn:p'>" + content(3) + "</r>";
            byte[] bytes = document.getBytes(StandardCharsets.UTF_8);
            Trace expected = new Trace();
            parser.parse(new ByteArrayInputStream(bytes), expected);
            Trace actual = new Trace();
            XmlInput input = new XmlInput(new XmlScanner(actual, false), false);
            int longest = 1 << random.nextInt(8);
            for (int from = 0, to; from < bytes.length; from = to) {
                to = Math.min(bytes.length, from + 1 + random.nextInt(longest));
                input.add(Arrays.copyOfRange(bytes, from, to));
            }
            assertThat(actual.events.toString()).as(document).isEqualTo(expected.events.toString());
        }
    }

    private String content(int depth) {
        StringBuilder content = new StringBuilder();
        for (int left = random.nextInt(4); left > 0; left--) {
            String name = any(NAMES);
            String tag = name
                    + (random.nextBoolean() ? " " + any(NAMES) + "=\"" + text() + "\"" : "")
                    + any("", " ", "\r\n");
            content.append(
                    switch (random.nextInt(depth > 0 ? 5 : 3)) {
                        case 0 -> text();
                        case 1 -> any(OTHER_MARKUP);
                        case 2 -> "<" + tag + "/>";
                        default -> "<" + tag + ">" + content(depth - 1) + "</" + name + any("", " ", "\r\n") + ">";
                    });
        }
        return content.toString();
    }

    private String text() {
        return IntStream.range(0, random.nextInt(5))
                .mapToObj(each -> any(TEXTS))
                .collect(Collectors.joining());
    }

    private String any(String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private static final class Trace extends DefaultHandler implements XmlScanner.Listener {
        final StringBuilder events = new StringBuilder();

        @Override
        public void startElement(String uri, String localName, String name, Attributes attributes) {
            start(
                    localName,
                    attributes.getLength() == 0 ? "" : attributes.getLocalName(0) + "=" + attributes.getValue(0));
        }

        @Override
        public void startElement(XMLStreamReader element) {
            start(
                    element.getLocalName(),
                    element.getAttributeCount() == 0
                            ? ""
                            : element.getAttributeLocalName(0) + "=" + element.getAttributeValue(0));
        }

        @Override
        public void characters(char[] text, int start, int length) {
            events.append(text, start, length);
        }

        @Override
        public void text(XMLStreamReader reader) {
            characters(reader.getTextCharacters(), reader.getTextStart(), reader.getTextLength());
        }

        @Override
        public void endElement(String uri, String localName, String name) {
            endElement();
        }

        @Override
        public void endElement() {
            events.append('}');
        }

        @Override
        public void endDocument() {
            events.append('.');
        }

        private void start(String name, String attribute) {
            events.append('{').append(name).append('(').append(attribute).append(')');
        }
    }
}
