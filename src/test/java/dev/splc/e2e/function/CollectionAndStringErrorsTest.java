package dev.splc.e2e.function;

import dev.splc.e2e.harness.Spl;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CollectionAndStringErrorsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            range(0, 5, size(word) - 1)            | the range from 0 to 5 has a step of 0
            substring(word[0], 9, 1)               | substring starts at 9 in a string of 4 bytes
            regexMatch("text", word[0])            | "(elk" is not a valid regular expression
            (list<int32>)word[0]                   | cannot cast "(elk" to list<int32>
            {"owl" : 1}[word[0]]                   | key "(elk" is not in a map of 1 entry
            """)
    void aFailedCallNamesItsLineAndValues(String expression, String message) {
        Spl.statements("mutable list<rstring> word = [\"(elk\"];\nprintln(" + expression + ");")
                .run()
                .assertFailure("Main.spl:2", message);
    }
}
