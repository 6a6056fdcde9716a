package dev.splc.jdbc.run;

import dev.splc.runtime.value.RString;
import dev.splc.runtime.value.ValueType;
import java.sql.SQLException;
import java.util.List;

/**
 * The generated part of a JDBCRun: how its tuples meet parameters, columns and ports.
 *
 * @param <I> the input's tuple class
 * @param <O> the first output's tuple class
 */
public interface Mapping<I, O> {
    ValueType<I> inputType();

    String statement(I tuple);

    int parameterCount();

    void bind(Parameters parameters, I tuple) throws SQLException;

    /** The names of the first output's attributes; none if there is no output. */
    List<String> outputNames();

    /** A new output tuple with what it takes from the input. */
    O newOutput(I tuple, boolean hasRow);

    /** Gives the attribute at that position the current column's value. */
    void read(Column column, O output, int attribute) throws SQLException;

    void submit(O output);

    void submitWindowMarker();

    void submitFailure(I tuple, int code, RString state, RString message);
}
