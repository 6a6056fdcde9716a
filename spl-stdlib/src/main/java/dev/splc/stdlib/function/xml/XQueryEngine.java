package dev.splc.stdlib.function.xml;

import dev.splc.runtime.CarriesLibrary;
import dev.splc.runtime.SplException;
import dev.splc.runtime.value.UStringType;
import dev.splc.runtime.value.Xml;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import javax.xml.XMLConstants;
import javax.xml.transform.stream.StreamSource;
import net.sf.saxon.Configuration;
import net.sf.saxon.lib.Feature;
import net.sf.saxon.s9api.ItemType;
import net.sf.saxon.s9api.Processor;
import net.sf.saxon.s9api.QName;
import net.sf.saxon.s9api.SaxonApiException;
import net.sf.saxon.s9api.SaxonApiUncheckedException;
import net.sf.saxon.s9api.Serializer;
import net.sf.saxon.s9api.XQueryCompiler;
import net.sf.saxon.s9api.XQueryEvaluator;
import net.sf.saxon.s9api.XQueryExecutable;
import net.sf.saxon.s9api.XdmAtomicValue;
import net.sf.saxon.s9api.XdmItem;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.XdmNodeKind;
import net.sf.saxon.trans.UncheckedXPathException;
import net.sf.saxon.trans.XPathException;
import org.jspecify.annotations.Nullable;
import org.xmlresolver.Resolver;

/** Saxon, set up so that a query sees its document and variables and nothing else: no file, URI or environment. */
@CarriesLibrary({Configuration.class, Resolver.class})
final class XQueryEngine {
    private static final int BAD_QUERY = 2;
    private static final int FAILED_AT_RUN_TIME = 3;
    private static final int CACHE_LIMIT = 100;

    private final Processor processor = new Processor(false);
    private final Map<String, XQueryExecutable> compiled = new ConcurrentHashMap<>();

    /** A query that is wrong, with the code that {@code xquery} reports for it. */
    static final class Failure extends SplException {
        private static final long serialVersionUID = 1;

        final int code;

        Failure(int code, String query, Exception cause) {
            super(
                    "the XQuery " + UStringType.INSTANCE.describe(query)
                            + (code == BAD_QUERY ? " is not valid: " : " failed: ") + cause.getMessage(),
                    cause);
            this.code = code;
        }
    }

    XQueryEngine() {
        Configuration configuration = processor.getUnderlyingConfiguration();
        configuration.setConfigurationProperty(Feature.ALLOWED_PROTOCOLS, "");
        configuration.setConfigurationProperty(Feature.ALLOW_EXTERNAL_FUNCTIONS, false);
        configuration.setResourceResolver(request -> {
            throw refusal(request.uri);
        });
        configuration.setUnparsedTextURIResolver((uri, encoding, ignored) -> {
            throw refusal(uri.toString());
        });
        configuration.setCollectionFinder((context, uri) -> {
            throw refusal(uri);
        });
        configuration.setModuleURIResolver((module, base, locations) -> {
            throw refusal(module);
        });
        // Errors reach the caller as exceptions, and should not be printed as well.
        configuration.setErrorReporterFactory(ignored -> error -> {});
        configuration.setParseOptions(configuration
                .getParseOptions()
                .withParserFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true)
                .withParserFeature("http://xml.org/sax/features/external-general-entities", false)
                .withParserFeature("http://xml.org/sax/features/external-parameter-entities", false)
                .withParserFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false));
    }

    private static XPathException refusal(@Nullable String uri) {
        return new XPathException("a query cannot read " + uri);
    }

    List<String> run(String query, Xml document, Map<String, String> variables) {
        XQueryEvaluator evaluator = compile(query).load();
        try {
            if (!document.text().isEmpty()) {
                evaluator.setContextItem(processor
                        .newDocumentBuilder()
                        .build(new StreamSource(
                                new ByteArrayInputStream(document.text().toBytes()))));
            }
            for (Map.Entry<String, String> variable : variables.entrySet()) {
                // Untyped, so that it serves as a number or as a string.
                evaluator.setExternalVariable(
                        QName.fromEQName(variable.getKey()),
                        new XdmAtomicValue(variable.getValue(), ItemType.UNTYPED_ATOMIC));
            }
            List<String> items = new ArrayList<>();
            for (XdmItem item : evaluator.evaluate()) {
                items.add(text(item));
            }
            return items;
        } catch (SaxonApiException
                | SaxonApiUncheckedException
                | UncheckedXPathException
                | IllegalArgumentException e) {
            throw new Failure(FAILED_AT_RUN_TIME, query, e);
        }
    }

    private XQueryExecutable compile(String query) {
        if (compiled.size() > CACHE_LIMIT) {
            compiled.clear();
        }
        return compiled.computeIfAbsent(query, text -> {
            try {
                XQueryCompiler compiler = processor.newXQueryCompiler();
                compiler.setErrorReporter(error -> {});
                return compiler.compile(text);
            } catch (SaxonApiException e) {
                throw new Failure(BAD_QUERY, text, e);
            }
        });
    }

    /** Elements and documents come as markup, and whatever else has a string value as that. */
    private String text(XdmItem item) throws SaxonApiException {
        if (!(item instanceof XdmNode node)) {
            return item.isAtomicValue() ? item.getStringValue() : item.toString();
        }
        if (node.getNodeKind() != XdmNodeKind.ELEMENT && node.getNodeKind() != XdmNodeKind.DOCUMENT) {
            return node.getStringValue();
        }
        Serializer serializer = processor.newSerializer();
        serializer.setOutputProperty(Serializer.Property.METHOD, "xml");
        serializer.setOutputProperty(Serializer.Property.OMIT_XML_DECLARATION, "yes");
        return serializer.serializeNodeToString(node);
    }
}
