package dev.splc.e2e.language;

import static org.assertj.core.api.Assertions.assertThat;

import dev.splc.e2e.harness.Spl;
import org.junit.jupiter.api.Test;

/** The texts that both dialects accept, with different meanings. */
class Dialect2009Test {
    private static final String STATEMENTS = """
            list<int32> l = [5, 6];
            set<boolean> onlyFalse = {false};
            mutable rstring s = "añb";
            println([1 in l, 5 in l]);
            println(false && true in onlyFalse);
            println([length(s), findFirst(s, "b"), findLastOf(s, "a", 9), length(s[1:])]);
            println([s[2] == "b", s[1:2] == "ñ", substring(s, 1, 1) == "ñ"]);
            println(getSeconds(getTimestamp()) % 60l);
            """;

    @Test
    void theShippedMeaningIsTheDefault() {
        assertThat(Spl.statements(STATEMENTS).run().lines())
                .containsExactly("[false,true]", "false", "[4,3,0,3]", "[false,false,false]", "0");
    }

    @Test
    void theFlagSelectsTheMeaningOf2009() {
        assertThat(Spl.statements(STATEMENTS).dialect2009().run().lines())
                .containsExactly("[true,false]", "true", "[3,2,0,2]", "[true,true,true]", "37");
    }
}
