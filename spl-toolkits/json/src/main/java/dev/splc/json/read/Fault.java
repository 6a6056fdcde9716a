package dev.splc.json.read;

/** What can be wrong with JSON text, in the order of {@code JsonParseStatus.status}. */
public enum Fault {
    PARSED("no error"),
    DOCUMENT_EMPTY("there is no value"),
    MULTIPLE_ROOTS("expected nothing after the value"),
    VALUE_INVALID("expected a value"),
    KEY_MISSING("expected a name in double quotes"),
    COLON_MISSING("expected a colon after the name"),
    OBJECT_COMMA_OR_BRACKET_MISSING("expected a comma or }"),
    ARRAY_COMMA_OR_BRACKET_MISSING("expected a comma or ]"),
    UNICODE_ESCAPE_INVALID("expected four hex digits in the escape"),
    UNICODE_SURROGATE_INVALID("expected both halves of a surrogate pair"),
    STRING_ESCAPE_INVALID("expected a valid escape"),
    STRING_QUOTATION_MISSING("expected the quote that closes the string"),
    STRING_INVALID_ENCODING("expected an escape in place of a control character"),
    NUMBER_TOO_BIG("the number is too large"),
    NUMBER_MISS_FRACTION("expected a digit after the point"),
    NUMBER_MISS_EXPONENT("expected the digits of the exponent"),
    TERMINATION("values are nested more than " + JsonScanner.DEEPEST + " deep"),
    SYNTAX_ERROR("the text is not JSON");

    private final String text;

    Fault(String text) {
        this.text = text;
    }

    public String text() {
        return text;
    }
}
