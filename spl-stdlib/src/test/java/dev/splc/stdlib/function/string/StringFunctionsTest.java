package dev.splc.stdlib.function.string;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.splc.runtime.collection.IntList;
import dev.splc.runtime.collection.ObjectList;
import dev.splc.runtime.value.RString;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class StringFunctionsTest {
    private static RString r(String text) {
        return RString.of(text);
    }

    @Provide
    Arbitrary<String> texts() {
        return Arbitraries.strings().withChars("ab,;").ofMaxLength(24);
    }

    @Provide
    Arbitrary<String> parts() {
        return Arbitraries.strings().withChars("a,;").ofMaxLength(2);
    }

    /** The ustring has an astral character for each "a", so that its indices are not UTF-16 offsets. */
    @Property(tries = 300, seed = "1")
    void bothStringTypesSearchAlike(
            @ForAll("texts") String text, @ForAll("parts") String part, @ForAll @IntRange(min = -2, max = 26) int at) {
        String wideText = text.replace("a", "😀");
        String widePart = part.replace("a", "😀");
        assertThat(StringFunctions.length(wideText)).isEqualTo(StringFunctions.length(r(text)));
        assertThat(searches(wideText, widePart, at)).isEqualTo(searches(r(text), r(part), at));
        assertThat(StringFunctions.trim(wideText, widePart).replace("😀", "a"))
                .isEqualTo(StringFunctions.trim(r(text), r(part)).toString());
    }

    private static <T> List<Integer> searches(T text, T part, int at) {
        return List.of(
                StringSearchFunctions.findFirst(text, part, at),
                StringSearchFunctions.findLast(text, part, at),
                StringSearchFunctions.findFirstOf(text, part, at),
                StringSearchFunctions.findFirstNotOf(text, part, at),
                StringSearchFunctions.findLastOf(text, part, at),
                StringSearchFunctions.findLastNotOf(text, part, at));
    }

    @Test
    void searchesFromAnIndex() {
        assertThat(searches(r("abcabxa"), r("ab"), 1)).containsExactly(3, 0, 1, 2, 1, -1);
        assertThat(searches(r("abcabxa"), r("ab"), -4)).containsExactly(0, -1, 0, 2, -1, -1);
        assertThat(searches(r("abcabxa"), r("ab"), 40)).containsExactly(-1, 3, -1, -1, 6, 5);
    }

    @Property(tries = 300, seed = "1")
    void tokenizesLikeSplit(
            @ForAll("texts") String text,
            @ForAll("parts") String delimiter,
            @ForAll boolean keepEmpty,
            @ForAll boolean anyCharacter) {
        String separator = anyCharacter ? "[" + delimiter + "]" : delimiter;
        List<String> expected =
                new ArrayList<>(delimiter.isEmpty() ? List.of(text) : List.of(text.split(separator, -1)));
        expected.removeIf(token -> token.isEmpty() && !keepEmpty);
        ObjectList<String> wide = TokenFunctions.csvTokenize("stale");
        TokenFunctions.tokenize(text, delimiter, keepEmpty, anyCharacter, wide);
        assertThat(wide.toJavaList()).isEqualTo(expected);
        ObjectList<RString> narrow = TokenFunctions.csvTokenize(r("stale"));
        TokenFunctions.tokenize(r(text), r(delimiter), keepEmpty, anyCharacter, narrow);
        assertThat(narrow).hasToString(wide.toString());
    }

    @Test
    void substringTakesALength() {
        assertThat(StringFunctions.substring(r("stream"), 2, 3)).hasToString("rea");
        assertThat(StringFunctions.substring(r("stream"), -2, 3)).hasToString("s");
        assertThat(StringFunctions.substring(r("stream"), 4, Integer.MAX_VALUE)).hasToString("am");
        assertThat(StringFunctions.substring(r("stream"), 9, 0)).hasToString("");
        assertThat(StringFunctions.substring("😀stream", 1, 2)).isEqualTo("st");
        assertThat(StringFunctions.substring("stream", 7, 1)).isEmpty();
        assertThatThrownBy(() -> StringFunctions.substring(r("stream"), 7, 1))
                .hasMessage("substring starts at 7 in a string of 6 bytes");
    }

    @Test
    void trimsAndChangesCase() {
        assertThat(StringFunctions.ltrim(r("-+x-"), r("+-"))).hasToString("x-");
        assertThat(StringFunctions.rtrim(r("-x+-"), r("+-"))).hasToString("-x");
        assertThat(StringFunctions.ltrim(r("--"), r("-"))).hasToString("");
        assertThat(StringFunctions.upper(r("née"))).hasToString("NéE");
        assertThat(StringFunctions.lower("NÉE")).isEqualTo("née");
        assertThat(StringFunctions.toCharacterCode(r("é"))).isEqualTo(0xc3);
        assertThat(StringFunctions.toCharacterCode("é")).isEqualTo(0xe9);
    }

    @Test
    void convertsEncodingsWithoutLosingCharacters() {
        IntList latin = EncodingFunctions.convertFromUtf8(r("né"), r("ISO-8859-1"));
        assertThat(latin).hasToString("[110,233]");
        assertThat(EncodingFunctions.convertToUtf8(latin, r("latin1"))).hasToString("né");
        assertThat(EncodingFunctions.convertFromBlob(EncodingFunctions.convertToBlob(r("né"))))
                .hasToString("né");
        assertThatThrownBy(() -> EncodingFunctions.convertFromUtf8(r("né"), r("ascii")))
                .hasMessage("\"né\" cannot be written in US-ASCII");
        assertThatThrownBy(() -> EncodingFunctions.convertToUtf8(latin, r("UTF-8")))
                .hasMessageEndingWith("is not valid UTF-8 at byte 1");
        assertThatThrownBy(() -> EncodingFunctions.convertToUtf8(latin, r("runes")))
                .hasMessage("\"runes\" is not a known character encoding");
    }

    @Test
    void makesAndInterpretsLiterals() {
        RString literal = EncodingFunctions.makeRStringLiteral(r("é\t😀"));
        assertThat(literal).hasToString("\"\\u00e9\\t\\ud83d\\ude00\"");
        assertThat(EncodingFunctions.interpretUStringLiteral(literal)).isEqualTo("é\t😀");
        assertThatThrownBy(() -> EncodingFunctions.interpretRStringLiteral(r("bare")))
                .hasMessageStartingWith("\"bare\" is not a string literal");
    }
}
