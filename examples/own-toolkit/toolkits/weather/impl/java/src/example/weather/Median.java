package example.weather;

import dev.splc.runtime.SplNamespace;
import dev.splc.runtime.toolkit.JavaOperator;
import dev.splc.runtime.toolkit.Parameter;
import dev.splc.runtime.toolkit.Row;
import dev.splc.runtime.toolkit.SplOperator;
import dev.splc.runtime.toolkit.State;
import java.util.List;
import java.util.function.Function;

/** The reflective style. */
@SplNamespace("weather")
@SplOperator(doc = "Sets `median` and `batch` for each window; other attributes are the newest tuple's.", windows = 0)
public final class Median extends JavaOperator {
    @Parameter(doc = "What to take the median of. The default is the attribute `value`.")
    private Function<Row, Double> value = row -> row.getDouble("value");

    @State
    private long batches;

    @Override
    protected void onWindow(int port, List<Row> rows) {
        if (rows.isEmpty()) {
            context().metrics().counter("nEmptyWindows").increment();
            return;
        }
        double[] sorted = rows.stream().mapToDouble(value::apply).sorted().toArray();
        double median = (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
        submit(
                0,
                newRow(0)
                        .assign(rows.get(rows.size() - 1))
                        .set("median", median)
                        .set("batch", ++batches));
        submitWindowMarker(0);
    }
}
