package dev.splc.jdbc.run;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StatementKindTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            /* insert */ (select 'delete', "into" from t) for update | QUERY
            with a as (select 1) select replace(x, 1, 2) from a      | QUERY
            with a as (select 1) insert into t select * from a       | OTHER
            Insert into t values ('it''s returning')                 | CHANGE
            insert into t values (1) returning id                    | OTHER
            call p(?)                                                | OTHER
            create table t (n int)                                   | DEFINITION
            """)
    void wordsOutsideQuotesAndCommentsDecide(String sql, StatementKind kind) {
        assertThat(StatementKind.of(sql)).isEqualTo(kind);
    }
}
