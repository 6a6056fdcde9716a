package dev.splc.stdlib.function.string;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.splc.runtime.SplException;
import dev.splc.runtime.value.RString;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RegexFunctionsTest {
    private static RString r(String text) {
        return RString.of(text);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ' ', quoteCharacter = '~', textBlock = """
            xabcd a|ab|abc ["abc"]
            xb (a)?(b) ["b","b"]
            k42 ([[:alpha:]]+)([0-9]{,5}) ["k42","k","42"]
            7d \\d ["d"]
            aaa a+? ["aaa"]
            a\\] []\\]+ ["\\\\]"]
            a-c [c-]+ ["-c"]
            f(x) x) ["x)"]
            é ^..$ ["é"]
            ab ^b []
            """)
    void matchesLeftmostLongestOnBytes(String text, String pattern, String groups) {
        assertThat(PosixRegexFunctions.regexMatch(r(text), r(pattern))).hasToString(groups);
    }

    @ParameterizedTest
    @ValueSource(strings = {"(a", "[a", "*a", "(?i)a", "a{x}", "(a)\\1", "a\\", "[[:nothing:]]", "[z-a]"})
    void namesABadPosixPattern(String pattern) {
        assertThatThrownBy(() -> PosixRegexFunctions.regexMatch(r("a"), r(pattern)))
                .isInstanceOf(SplException.class)
                .hasMessageContaining("is not a valid regular expression");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ' ', quoteCharacter = '~', textBlock = """
            a1b2 ([a-z])([0-9]) \\2\\1 true 1a2b
            a1b2 [0-9] $0& false a$0&b2
            aaa ^a x true xaa
            aba a$ x true abx
            aab a* x true xb
            """)
    void replacesPosixMatches(String text, String pattern, String replacement, boolean global, String result) {
        assertThat(PosixRegexFunctions.regexReplace(r(text), r(pattern), r(replacement), global))
                .hasToString(result);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ' ', quoteCharacter = '~', textBlock = """
            xb (a)?(b) ["b","","b"]
            K42 (?i)k\\d+? ["K4"]
            x[7& [[&&[:digit:]]+ ["[7&"]
            a]b []a]+ ["a]"]
            {a} {\\w} ["{a}"]
            cat-at \\<at\\>$ ["at"]
            ~~ ^\\s*$ [""]
            """)
    void matchesPerlPatternsOnBothStringTypes(String text, String pattern, String groups) {
        assertThat(PerlRegexFunctions.regexMatchPerl(r(text), r(pattern))).hasToString(groups);
        assertThat(PerlRegexFunctions.regexMatchPerl(text, pattern)).hasToString(groups);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ' ', quoteCharacter = '~', textBlock = """
            a1b2 ([a-z])(\\d) $2\\1 1a2b
            ab b [$`$&$$${0}0] a[ab$b0]
            ab (a)|b (?1yes:no)! yes!no!
            one-two (\\w+) \\u$1\\U$1\\E\\x21 OneONE!-TwoTWO!
            a a (x)\\(y\\) x(y)
            """)
    void expandsPerlReplacements(String text, String pattern, String replacement, String result) {
        assertThat(PerlRegexFunctions.regexReplacePerl(r(text), r(pattern), r(replacement), true))
                .hasToString(result);
        assertThat(PerlRegexFunctions.regexReplacePerl(text, pattern, replacement, true))
                .isEqualTo(result);
    }

    @Test
    void ustringPatternsKnowUnicode() {
        assertThat(PerlRegexFunctions.regexMatch("1 été", "(x)?[[:alpha:]]\\w+"))
                .hasToString("[\"été\",\"\"]");
        assertThat(PerlRegexFunctions.regexReplace("é è", "(\\w)", "<$1>", false))
                .isEqualTo("<é> è");
    }

    @Test
    void errorsNameThePatternOrReplacement() {
        assertThatThrownBy(() -> PosixRegexFunctions.regexReplace(r("a"), r("a"), r("\\1"), true))
                .hasMessageEndingWith("the pattern has no group 1");
        assertThatThrownBy(() -> PerlRegexFunctions.regexReplace("a", "a", "$2", true))
                .hasMessageStartingWith("\"$2\" is not a valid replacement");
        assertThatThrownBy(() -> PerlRegexFunctions.regexMatchPerl(r("a"), r("(é")))
                .hasMessageStartingWith("\"(é\" is not a valid regular expression");
    }

    @Test
    void computedPatternsDoNotFillMemory() {
        PatternCache<Integer, String> cache = new PatternCache<>();
        for (int i = 0; i < 5000; i++) {
            cache.keep(i, "compiled");
        }
        assertThat(cache.find(0)).isNull();
        assertThat(cache.find(4999)).isEqualTo("compiled");
    }
}
