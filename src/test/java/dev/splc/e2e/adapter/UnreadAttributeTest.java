package dev.splc.e2e.adapter;

import static org.assertj.core.api.Assertions.assertThat;

import dev.splc.e2e.harness.Outcome;
import dev.splc.e2e.harness.Spl;
import org.junit.jupiter.api.Test;

/** A field that nothing reads is checked, but its value is not made. */
class UnreadAttributeTest {
    private static final String SOURCE = """
            stream<int32 id, rstring name, float64 price, int64 time> In = FileSource() {
              param file: "in"; parsing: permissive;
            }
            """;
    private static final String ROWS = "1,a,1.5,10\n2,b,2.5,20\n3,c,3.5,30\n";

    @Test
    void rejectsWhatWouldBeRejectedIfRead() {
        String rows = ROWS + "4,d,1.5x,1\n5,\"e,f\",-1e3,1\n6,g,.,1\n7,h,1,99999999999999999999\n8,i,123456789012.5,1\n"
                + "9,j,-,1\n10,k,1.5.5,1\n11,\"l\"m,1,1\n12,n,1\n";
        Spl ids = Spl.graph(SOURCE + "() as Out = Custom(In) { logic onTuple In: println(id); }")
                .data("in", rows);

        Outcome outcome = ids.run().assertSuccess();

        assertThat(String.join("", ids.java().values())).contains("quick.checkString(", "quick.checkReal(");
        assertThat(outcome.lines()).containsExactly("1", "2", "3", "5", "8");
        assertThat(outcome.stderr()).contains("in:4: attribute price", "in:7: attribute time");
    }

    @Test
    void aWholeTupleBehindAFilterIsRead() {
        Spl program = Spl.graph(SOURCE + """
                stream<In> Last = Filter(In) { param filter: id == 3; }
                () as Out = Custom(Last) { logic onTuple Last: println(Last); }
                """);

        assertThat(program.data("in", ROWS).run().lines()).containsExactly("{id=3,name=\"c\",price=3.5,time=30}");
    }

    @Test
    void eventTimeReadsItsAttributeAlone() {
        Spl program = Spl.graph("@eventTime(eventTimeAttribute = time)" + SOURCE + """
                stream<int32 n> Counts = Aggregate(In) {
                  window In: timeInterval, intervalDuration(0.025);
                  output Counts: n = Count();
                }
                () as Out = Custom(Counts) { logic onTuple Counts: println(n); }
                """);

        assertThat(program.data("in", ROWS).run().lines()).containsExactly("2", "1");
        assertThat(String.join("", program.java().values())).contains("quick.checkString(");
    }

    @Test
    void historyKeysAndDeltasAreRead() {
        Spl program = Spl.graph(SOURCE + """
                stream<float64 before> Prices = Functor(In) { param filter: id == 3; output Prices: before = In[1].price; }
                stream<int32 names> Counts = Aggregate(In) {
                  window In: tumbling, delta(time, 15l);
                  param groupBy: name;
                  output Counts: names = CountGroups();
                }
                () as P = FileSink(Prices) { param file: "prices"; }
                () as C = FileSink(Counts) { param file: "counts"; }
                """);

        Outcome outcome = program.data("in", ROWS).run().assertSuccess();

        assertThat(outcome.text("prices")).isEqualTo("2.5\n");
        assertThat(outcome.text("counts")).startsWith("2\n2\n");
    }
}
