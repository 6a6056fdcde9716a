package dev.splc.testing;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class CommandWordsTest {
    @Test
    void quotesGroupAndNothingExpands() {
        assertThat(CommandWords.split(" a\\ b -P x='1 \"2\\' \"\\\"$y\\n\" '' *\n"))
                .containsExactly("a b", "-P", "x=1 \"2\\", "\"$y\\n", "", "*");
    }
}
