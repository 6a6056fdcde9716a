package dev.splc.stdlib.xml.scan;

import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import dev.splc.runtime.value.RString;
import java.util.ArrayList;
import java.util.List;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** Follows the open elements through a {@link PathTree}, and has the extractor run the actions that it meets. */
final class PathMatcher implements XmlScanner.Listener {
    private static final class OpenElement {
        final PathTree.Node node;
        final @Nullable StringBuilder text;
        int textUpToLastTag;

        OpenElement(PathTree.Node node) {
            this.node = node;
            this.text = node.needsText ? new StringBuilder() : null;
        }
    }

    private final PathTree paths;
    private final XmlExtractor extractor;
    private final List<OpenElement> open = new ArrayList<>();

    /** How many of the open elements lie off every path. */
    private int strayDepth;

    private boolean replaying;

    PathMatcher(PathTree paths, XmlExtractor extractor) {
        this.paths = paths;
        this.extractor = extractor;
        open.add(new OpenElement(paths.document));
    }

    /** Whether the root element is open and lies on some path. */
    boolean isInKnownRoot() {
        return open.size() > 1;
    }

    @Override
    public void startElement(XMLStreamReader element) {
        OpenElement parent = innermost();
        parent.textUpToLastTag = parent.text == null ? 0 : parent.text.length();
        PathTree.Node node = strayDepth > 0
                ? null
                : parent.node.children.get(paths.key(paths.name(element.getPrefix(), element.getLocalName())));
        if (node == null) {
            strayDepth++;
            return;
        }
        open.add(new OpenElement(node));
        for (int index = 0; !replaying && index < node.atStart.size(); index++) {
            Action action = node.atStart.get(index);
            if (action.attribute() == null) {
                extractor.run(action, node, "", "");
            } else {
                runForAttributes(action, node, element);
            }
        }
    }

    @Override
    public void text(XMLStreamReader characters) {
        StringBuilder text = innermost().text;
        if (text != null && strayDepth == 0) {
            text.append(characters.getTextCharacters(), characters.getTextStart(), characters.getTextLength());
        }
    }

    @Override
    public void endElement() {
        if (strayDepth > 0) {
            strayDepth--;
            return;
        }
        OpenElement element = innermost();
        String text = element.text == null ? "" : element.text.toString();
        for (int index = 0; index < element.node.atEnd.size(); index++) {
            extractor.run(element.node.atEnd.get(index), element.node, "", text);
        }
        open.remove(open.size() - 1);
    }

    @Override
    public void endDocument() {
        extractor.endDocument();
    }

    void reset() {
        open.subList(1, open.size()).clear();
        strayDepth = 0;
    }

    /** Saves the scanner too: both are restored by reading the document's outline again. */
    void save(XmlScanner scanner, BinaryWriter out) {
        out.writeRString(RString.of(scanner.openTags()));
        for (OpenElement element : open) {
            if (element.text != null) {
                out.writeUString(element.text.substring(0, element.textUpToLastTag));
            }
        }
        out.writeRString(RString.of(scanner.sinceLastTag()));
    }

    void restore(XmlScanner scanner, BinaryReader in) {
        replaying = true;
        scanner.replay(in.readRString().toBytes());
        replaying = false;
        for (OpenElement element : open) {
            if (element.text != null) {
                element.textUpToLastTag = element.text
                        .replace(0, element.text.length(), in.readUString())
                        .length();
            }
        }
        scanner.replay(in.readRString().toBytes());
    }

    private OpenElement innermost() {
        return open.get(open.size() - 1);
    }

    private void runForAttributes(Action action, PathTree.Node node, XMLStreamReader element) {
        boolean found = false;
        for (int index = 0; index < element.getAttributeCount(); index++) {
            String name = paths.name(element.getAttributePrefix(index), element.getAttributeLocalName(index));
            if ("*".equals(action.attribute()) || paths.key(name).equals(action.attribute())) {
                found = true;
                if (action.event() == Action.Event.ATTRIBUTE) {
                    extractor.run(action, node, name, element.getAttributeValue(index));
                }
            }
        }
        if (!found && action.event() == Action.Event.MISSING_ATTRIBUTE) {
            extractor.run(action, node, "", "");
        }
    }
}
