package dev.splc.runtime.value;

import dev.splc.runtime.SplException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** Checks that text is well-formed XML. A class of its own, so that the JDK's parser loads only when needed. */
final class XmlChecker {
    private static final ThreadLocal<SAXParser> PARSER = ThreadLocal.withInitial(XmlChecker::newParser);

    private XmlChecker() {}

    static void check(RString text) {
        try {
            PARSER.get().parse(new ByteArrayInputStream(text.toBytes()), new DefaultHandler());
        } catch (SAXException | IOException e) {
            String place = e instanceof SAXParseException located
                    ? " at line " + located.getLineNumber() + ", column " + located.getColumnNumber()
                    : "";
            throw new SplException(
                    RStringType.INSTANCE.describe(text) + " is not well-formed XML" + place + ": " + e.getMessage(), e);
        }
    }

    /** A document is data: it may not make us open files or connections. */
    private static SAXParser newParser() {
        SAXParserFactory factory = SAXParserFactory.newDefaultNSInstance();
        try {
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setFeature("http://xml.org/sax/features/external-general-entities", false);
            factory.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
            factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
            return factory.newSAXParser();
        } catch (ParserConfigurationException | SAXException e) {
            throw new IllegalStateException("the JDK's XML parser lacks a standard feature", e);
        }
    }
}
