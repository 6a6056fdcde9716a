package dev.splc.runtime.value;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TokensTest {
    private static RString bytes(String text) {
        return RString.of(text.getBytes(ISO_8859_1));
    }

    @ParameterizedTest
    @ValueSource(strings = {" ", "\0", "\u00ff", " \0", ""})
    void splitsLikeARegularExpression(String delimiters) {
        Random random = new Random(1);
        RString reused = RString.EMPTY;
        for (int round = 0; round < 3000; round++) {
            StringBuilder text = new StringBuilder();
            int rarity = 1 + random.nextInt(12);
            for (int left = random.nextInt(200); left > 0; left--) {
                text.append(
                        random.nextInt(rarity) == 0 ? " \0\u00ff".charAt(random.nextInt(3)) : (char) ('!' + left % 90));
            }
            boolean keepEmpty = random.nextBoolean();
            List<RString> found = new ArrayList<>();
            // A reused string has the rest of an earlier one after its end.
            reused = RString.refill(reused, text.toString().getBytes(ISO_8859_1), 0, text.length());
            Tokens tokens =
                    new Tokens(random.nextBoolean() ? reused : bytes(text.toString()), bytes(delimiters), keepEmpty);
            while (tokens.advance()) {
                found.add(tokens.current());
            }
            assertThat(found)
                    .isEqualTo(Arrays.stream(text.toString().split("[~" + delimiters + "]", -1))
                            .filter(part -> keepEmpty || !part.isEmpty())
                            .map(TokensTest::bytes)
                            .toList());
        }
    }
}
