package dev.splc.stdlib.xml.scan;

import com.fasterxml.aalto.AsyncByteArrayFeeder;
import com.fasterxml.aalto.AsyncXMLStreamReader;
import com.fasterxml.aalto.stax.InputFactoryImpl;
import dev.splc.runtime.SplException;
import dev.splc.runtime.binary.ByteOutput;
import dev.splc.runtime.value.RString;
import java.util.Arrays;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** Parses documents that come as pieces of UTF-8 without XML or document type declarations. A piece has no {@code >} but at its end. */
public final class XmlScanner {
    public static final int MOST_DEPTH = 256;
    public static final int MOST_BYTES = 10_000_000;

    /** Takes the events, while the reader is at each. */
    interface Listener {
        void startElement(XMLStreamReader element);

        void text(XMLStreamReader characters);

        void endElement();

        void endDocument();
    }

    private final InputFactoryImpl factory = new InputFactoryImpl();
    private final Listener listener;
    private final boolean huge;
    private @Nullable AsyncXMLStreamReader<AsyncByteArrayFeeder> reader;
    private boolean betweenParts = true;
    private int depth;

    /** Where in the outline the unfinished tag, comment or the like starts; -1 in text. */
    private int markupStart = -1;

    /**
     * The document so far, less the elements that have ended. The parser's state cannot be saved, but another comes to the
     * same state by reading this.
     */
    private final ByteOutput outline = new ByteOutput();

    /** How many bytes at the end of the outline the parser has not had. */
    private int unparsed;

    /** For each depth, the size of the outline up to the last start tag that is still open. */
    private int[] tagEnds = new int[16];

    XmlScanner(Listener listener, boolean huge) {
        this.listener = listener;
        this.huge = huge;
    }

    /** Whether it is outside the root element, and outside any comment or the like. */
    boolean isBetweenParts() {
        return betweenParts;
    }

    void feed(byte[] piece, int from, int to) {
        requireWithinLimit((long) outline.size() - tagEnds[depth] + to - from);
        if (betweenParts && to > from && piece[from] != '<') {
            throw new SplException("text stands outside the root element");
        }
        for (int at = from; markupStart < 0 && at < to; at++) {
            markupStart = piece[at] == '<' ? outline.size() + at - from : -1;
        }
        outline.writeBytes(piece, from, to);
        betweenParts = false;
        unparsed += to - from;
        // The parser can lose a character that is cut in two, so it gets nothing until a tag may be complete.
        if (to > from && piece[to - 1] == '>') {
            parse();
        }
    }

    private void parse() {
        if (reader == null) {
            reader = factory.createAsyncForByteArray();
        }
        AsyncXMLStreamReader<AsyncByteArrayFeeder> active = reader;
        try {
            active.getInputFeeder().feedInput(outline.array(), outline.size() - unparsed, unparsed);
            unparsed = 0;
            boolean more = true;
            while (more) {
                more = handle(active.next(), active);
            }
        } catch (XMLStreamException e) {
            // The parser's own position, on a second line, does not count what it was never given.
            throw new SplException(
                    String.valueOf(e.getMessage()).split("\n", -1)[0].strip(), e);
        }
        if (markupStart >= 0) {
            inspectOpenMarkup();
        }
    }

    void requireWithinLimit(long bytesSinceTag) {
        if (!huge && bytesSinceTag > MOST_BYTES) {
            throw tooLarge("more than " + MOST_BYTES + " bytes lie between two tags");
        }
    }

    /** Forgets the document. */
    void reset() {
        reader = null;
        betweenParts = true;
        depth = 0;
        unparsed = 0;
        markupStart = -1;
        outline.reset();
    }

    /** The start tags of the open elements. */
    byte[] openTags() {
        return Arrays.copyOf(outline.array(), tagEnds[depth]);
    }

    byte[] sinceLastTag() {
        return Arrays.copyOfRange(outline.array(), tagEnds[depth], outline.size());
    }

    /** Feeds bytes from the outline of another scanner. */
    void replay(byte[] bytes) {
        int from = 0;
        for (int at = 0; at < bytes.length; at++) {
            if (bytes[at] == '>' || at == bytes.length - 1) {
                feed(bytes, from, at + 1);
                from = at + 1;
            }
        }
    }

    /** The parser would report a short end tag of the wrong name only after further input, and reports no end of CDATA. */
    private void inspectOpenMarkup() {
        byte[] bytes = outline.array();
        int end = outline.size();
        if (bytes[markupStart + 1] == '/') {
            throw new SplException("Unexpected end tag " + RString.of(bytes, markupStart, end));
        } else if (bytes[end - 2] == ']' && bytes[end - 3] == ']' && bytes[markupStart + 2] == '[') {
            markupStart = -1;
        }
    }

    /** False once the piece is used up. */
    private boolean handle(int event, AsyncXMLStreamReader<AsyncByteArrayFeeder> active) throws XMLStreamException {
        switch (event) {
            case AsyncXMLStreamReader.EVENT_INCOMPLETE -> {
                return false;
            }
            case XMLStreamConstants.START_ELEMENT -> startElement(active);
            case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA -> listener.text(active);
            case XMLStreamConstants.END_ELEMENT -> {
                return endElement(active);
            }
            case XMLStreamConstants.ENTITY_REFERENCE ->
                throw new SplException("&" + active.getLocalName()
                        + "; is not one of the five predefined entities, and no other is read");
            case XMLStreamConstants.COMMENT, XMLStreamConstants.PROCESSING_INSTRUCTION -> {
                markupStart = -1;
                if (depth == 0) {
                    reset();
                    return false;
                }
            }
            default -> {}
        }
        return true;
    }

    private void startElement(XMLStreamReader element) {
        if (!huge && depth == MOST_DEPTH) {
            throw tooLarge("elements are nested more than " + MOST_DEPTH + " deep");
        }
        if (++depth == tagEnds.length) {
            tagEnds = Arrays.copyOf(tagEnds, 2 * depth);
        }
        tagEnds[depth] = outline.size();
        markupStart = -1;
        listener.startElement(element);
    }

    private boolean endElement(XMLStreamReader active) throws XMLStreamException {
        outline.truncate(tagEnds[--depth]);
        markupStart = -1;
        listener.endElement();
        if (depth > 0) {
            return true;
        }
        // Closing hands the parser's buffers and names on to the next.
        active.close();
        reset();
        listener.endDocument();
        return false;
    }

    private static SplException tooLarge(String what) {
        return new SplException(what + "; xmlParseHuge: true lifts this limit");
    }
}
