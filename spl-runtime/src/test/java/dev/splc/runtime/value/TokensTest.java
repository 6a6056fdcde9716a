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
        for (int round = 0; round < 3000; round++) {
            StringBuilder text = new StringBuilder();
            int rarity = 1 + random.nextInt(12);
            for (int left = random.nextInt(60); left > 0; left--) {
                text.append(random.nextInt(rarity) == 0 ? " \0\u00ff".charAt(random.nextInt(3)) : (char) ('!' + left));
            }
            boolean keepEmpty = random.nextBoolean();
            List<RString> found = new ArrayList<>();
            Tokens tokens = new Tokens(bytes(text.toString()), bytes(delimiters), keepEmpty);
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
