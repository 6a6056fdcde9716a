package dev.splc.frontend.parse;

import dev.splc.frontend.diagnostic.Code;

/** The errors found while decoding and parsing. */
public enum SyntaxCode implements Code {
    UNEXPECTED("E0101", "Something stands where the grammar does not allow it"),
    MISSING_SEMICOLON("E0102", "A semicolon is missing"),
    UNCLOSED_STRING("E0103", "A string has no closing quote"),
    UNCLOSED_COMMENT("E0104", "A comment has no closing `*/`"),
    UNBALANCED_BRACE("E0105", "A brace has no partner"),
    STRAY_CHARACTER("E0106", "A character that is allowed only in strings and comments"),
    LEADING_ZERO("E0107", "A number starts with a zero"),
    BAD_NUMBER("E0108", "A number has a wrong suffix or wrong digits"),
    BAD_ESCAPE("E0109", "A string has an unknown or incomplete escape"),
    BAD_STRING_SUFFIX("E0110", "A string has an unknown suffix"),
    RESERVED_WORD("E0111", "A reserved word is used as a name"),
    FOREIGN_SYNTAX("E0112", "A construct of another language, such as a three-part `for`"),
    OUT_OF_ORDER("E0113", "A clause or directive is out of order or repeated"),
    MIXED_ENTRIES("E0114", "A literal or tuple type mixes different kinds of entries"),
    DOLLAR_NAME("E0115", "A `$` is missing from a composite's parameter, or starts another name"),
    UNNAMED_INVOCATION("E0116", "An operator invocation has neither an output stream nor a name"),
    BAD_ENCODING("E0117", "A source file is neither UTF-8 nor UTF-16"),
    TOO_LARGE("E0118", "A source file is larger than 8 MiB"),
    TOO_DEEP("E0119", "Brackets nest deeper than 1000, or operators or statements deeper than 10000");

    private final String id;
    private final String summary;

    SyntaxCode(String id, String summary) {
        this.id = id;
        this.summary = summary;
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public String summary() {
        return summary;
    }
}
