package dev.splc.stdlib.xml.scan;

import dev.splc.runtime.SplException;
import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import dev.splc.runtime.collection.SplMap;
import dev.splc.runtime.pe.Metric;
import dev.splc.runtime.pe.OperatorContext;
import dev.splc.runtime.value.Blob;
import dev.splc.runtime.value.RString;
import dev.splc.runtime.value.Xml;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** What the generated code of an XMLParse extends. It takes the input, and decides what becomes of bad input. */
public abstract class XmlExtractor {
    public static final String INVALID_TUPLES = "nInvalidTuples";

    private static final int MOST_WARNINGS = 10;

    private final OperatorContext context;
    private final boolean permissive;
    private final Metric invalid;
    private final PathMatcher matcher;
    private final XmlScanner scanner;
    private final XmlInput input;

    /** For each port, why its current tuple is to be dropped; empty if it is not. */
    private final String[] flaws;

    /** Whether what arrives may be the rest of a malformed document, in which an element can pass for a root. */
    private boolean recovering;

    private String attributeName = "";
    private String value = "";

    @SuppressWarnings("this-escape") // The matcher only keeps the reference.
    protected XmlExtractor(
            OperatorContext context, PathTree paths, boolean permissive, boolean alreadyDecoded, boolean huge) {
        this.context = context;
        this.permissive = permissive;
        this.invalid = context.metrics().counter(INVALID_TUPLES);
        this.matcher = new PathMatcher(paths, this);
        this.scanner = new XmlScanner(matcher, huge);
        this.input = new XmlInput(scanner, alreadyDecoded);
        this.flaws = new String[context.outputPorts().size()];
        Arrays.fill(flaws, "");
    }

    /** Runs the action with that {@link Action#number}. */
    protected abstract void perform(int number);

    protected abstract void submitMarkers();

    public final void add(RString text) {
        parse(text.toBytes());
    }

    public final void add(String text) {
        parse(text.getBytes(StandardCharsets.UTF_8));
    }

    public final void add(Blob bytes) {
        parse(bytes.toBytes());
    }

    public final void add(Xml document) {
        add(document.text());
    }

    /** For an action: the text or the XML attribute that has matched. */
    public final RString value() {
        return RString.of(value);
    }

    /** The same without surrounding blanks, for a type other than a string. */
    public final RString strippedValue() {
        return RString.of(value.strip());
    }

    /** For an action: adds the XML attribute that has matched, unless the map has its name. */
    public final void putAttribute(SplMap<RString, RString> attributes) {
        RString name = RString.of(attributeName);
        if (!attributes.contains(name)) {
            attributes.put(name, value());
        }
    }

    public final void punctuate() {
        if (input.isUnfinished()) {
            reject("punctuation came before the end of the document, at " + position());
        }
        forgetDocument();
        recovering = false;
    }

    public final void close() {
        if (invalid.get() > MOST_WARNINGS) {
            context.warn(invalid.get() + " tuples in all were invalid");
        }
    }

    public final void save(BinaryWriter out) {
        matcher.save(scanner, out);
        input.save(out);
        out.writeBoolean(recovering);
        for (String flaw : flaws) {
            out.writeUString(flaw);
        }
    }

    public final void restore(BinaryReader in) {
        matcher.restore(scanner, in);
        input.restore(in);
        recovering = in.readBoolean();
        for (int port = 0; port < flaws.length; port++) {
            flaws[port] = in.readUString();
        }
    }

    final void run(Action action, PathTree.Node node, String name, String matched) {
        int port = action.port();
        if (action.event() == Action.Event.TUPLE_START) {
            flaws[port] = "";
            recovering = false;
        }
        attributeName = name;
        value = matched;
        try {
            if (flaws[port].isEmpty()) {
                perform(action.number());
            }
        } catch (SplException e) {
            String fault = node.path + (name.isEmpty() ? "" : "/@" + name) + ": " + e.getMessage();
            if (!permissive) {
                throw reworded(fault, e);
            }
            flaws[port] = position() + ": " + fault;
        }
        if (action.event() == Action.Event.TUPLE_END && !flaws[port].isEmpty()) {
            reject("dropped a tuple: " + flaws[port]);
        }
    }

    final void endDocument() {
        input.endDocument();
        if (!recovering) {
            submitMarkers();
        }
    }

    private void parse(byte[] bytes) {
        try {
            input.add(bytes);
            recovering &= !matcher.isInKnownRoot();
        } catch (SplException e) {
            String fault = position() + ": " + e.getMessage();
            if (!permissive) {
                if (context.maySkipTuples()) {
                    abandonDocument();
                }
                throw reworded(fault + " (with parsing: permissive it is skipped)", e);
            }
            reject("skipped the rest of " + fault);
            abandonDocument();
        }
    }

    private void abandonDocument() {
        if (matcher.isInKnownRoot()) {
            submitMarkers();
        }
        forgetDocument();
        recovering = true;
    }

    /** It keeps the stack trace, from which the host finds the line of SPL. */
    private static SplException reworded(String message, SplException cause) {
        SplException failure = new SplException(message, cause);
        failure.setStackTrace(cause.getStackTrace());
        return failure;
    }

    private void forgetDocument() {
        input.reset();
        scanner.reset();
        matcher.reset();
    }

    private String position() {
        return "input tuple " + context.inputPorts().get(0).tuples() + ", line " + input.line() + " of the document";
    }

    private void reject(String message) {
        invalid.increment();
        if (invalid.get() <= MOST_WARNINGS) {
            context.warn(message);
        }
    }
}
