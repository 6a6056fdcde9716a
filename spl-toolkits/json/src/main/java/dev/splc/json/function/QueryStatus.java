package dev.splc.json.function;

/** The values of {@code JsonStatus.status}, in order. */
enum QueryStatus {
    FOUND,
    FOUND_CAST,
    FOUND_WRONG_TYPE,
    FOUND_NULL,
    NOT_FOUND,
    PATH_MUST_BEGIN_WITH_SLASH,
    INVALID_ESCAPE,
    INVALID_PERCENT_ENCODING,
    CHAR_MUST_PERCENT_ENCODING
}
