package dev.splc.runtime.value;

import dev.splc.runtime.PublicApi;
import org.jspecify.annotations.Nullable;

/** An xml value: the text of a well-formed document, or the empty default. */
@PublicApi
public final class Xml {
    public static final Xml EMPTY = new Xml(RString.EMPTY);

    private final RString text;

    private Xml(RString text) {
        this.text = text;
    }

    /** The cast from rstring, which throws unless the text is empty or well formed. */
    public static Xml parse(RString text) {
        if (text.isEmpty()) {
            return EMPTY;
        }
        XmlChecker.check(text);
        return new Xml(text);
    }

    public RString text() {
        return text;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Xml that && text.equals(that.text);
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
