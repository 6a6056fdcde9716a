package dev.splc.runtime.value;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.splc.runtime.SplException;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class RStringTest {
    /** Few letters, so that parts recur; lengths on both sides of the inline limit. */
    @Provide
    Arbitrary<String> texts() {
        return Arbitraries.strings()
                .withChars('a', 'Z', '\0', '\1', '\u00e1', '\u00ff')
                .ofMaxLength(36);
    }

    private static RString bytes(String chars) {
        return RString.of(chars.getBytes(ISO_8859_1));
    }

    @Property(tries = 300, seed = "1")
    void behavesLikeAStringOfBytes(@ForAll("texts") String left, @ForAll("texts") String right) {
        RString joined = bytes(left).concat(bytes(right));
        assertThat(joined).isEqualTo(bytes(left + right)).hasSameHashCodeAs(bytes(left + right));
        assertThat(new String(joined.toBytes(), ISO_8859_1)).isEqualTo(left + right);
        assertThat(bytes(left).compareTo(bytes(right))).isEqualTo(Integer.signum(left.compareTo(right)));
        assertThat(bytes(left).compareTo(joined)).isEqualTo(right.isEmpty() ? 0 : -1);
        assertThat(bytes(left).equals(bytes(right))).isEqualTo(left.equals(right));
        assertThat(joined.count(0))
                .isEqualTo((left + right).chars().filter(c -> c == 0).count());
        assertThat(joined.toAsciiLowerCase()).isEqualTo(bytes((left + right).replace('Z', 'z')));
        assertThat(joined.toAsciiUpperCase()).isEqualTo(bytes((left + right).replace('a', 'A')));
    }

    @Property(tries = 300, seed = "1")
    void slicesAndFindsEveryPart(@ForAll("texts") String text, @ForAll @IntRange(min = -2, max = 38) int from) {
        RStringCache cache = new RStringCache(4);
        int start = Math.max(0, Math.min(from, text.length()));
        for (int end = start; end <= text.length(); end++) {
            String part = text.substring(start, end);
            assertThat(bytes(text).slice(from, end)).isEqualTo(bytes(part));
            assertThat(cache.get(text.getBytes(ISO_8859_1), start, end))
                    .isEqualTo(bytes(part))
                    .hasSameHashCodeAs(bytes(part));
            assertThat(bytes(text).indexOf(bytes(part), end)).isEqualTo(text.indexOf(part, end));
            assertThat(bytes(text).indexOf(bytes(part), -1)).isEqualTo(text.indexOf(part));
            assertThat(bytes(text).lastIndexOf(bytes(part), from)).isEqualTo(text.lastIndexOf(part, from));
        }
    }

    @Test
    void changesTheCaseOfAsciiLettersOnly() {
        assertThat(RString.of("@AZ[`az{É").toAsciiLowerCase()).hasToString("@az[`az{É");
        assertThat(RString.of("@AZ[`az{é").toAsciiUpperCase()).hasToString("@AZ[`AZ{é");
    }

    @Test
    void subscriptsAreChecked() {
        assertThat(RString.of("0123456789").at(9)).hasToString("9");
        assertThatThrownBy(() -> RString.of("abc").at(3)).hasMessage("index 3 is outside a string of 3 bytes");
        assertThat(UStrings.at("a😀b", 1)).isEqualTo("😀");
        assertThatThrownBy(() -> UStrings.at("a😀b", 3)).hasMessage("index 3 is outside a string of 3 characters");
        assertThatThrownBy(() -> UStrings.at("ab", -1)).isInstanceOf(SplException.class);
    }

    @Test
    void cacheStandsAsideForUniqueStringsAndThenResumes() {
        RStringCache cache = new RStringCache(16);
        assertThat(cached(cache, "key")).isSameAs(cached(cache, "key"));
        for (int i = 0; i < 2000; i++) {
            cached(cache, "id" + i);
        }
        assertThat(cached(cache, "key")).isNotSameAs(cached(cache, "key"));
        for (int i = 0; i < 70_000; i++) {
            cached(cache, "key");
        }
        assertThat(cached(cache, "key")).isSameAs(cached(cache, "key"));
    }

    private static RString cached(RStringCache cache, String text) {
        return cache.get(text.getBytes(UTF_8), 0, text.length());
    }
}
