package dev.splc.e2e.parallel;

import static dev.splc.e2e.parallel.Programs.numbers;
import static org.assertj.core.api.Assertions.assertThat;

import dev.splc.e2e.harness.Spl;
import dev.splc.frontend.Options.Fusion;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PlanTest {
    /** Each PE as its heading, without the number, and its operators. */
    private static List<String> pes(Spl program) {
        return Stream.of(program.plan().split("(?m)^PE \\d+", -1))
                .skip(1)
                .map(pe -> pe.lines()
                        .filter(line -> !line.startsWith("    "))
                        .map(line -> line.replaceAll(" = .*|^, ", "").strip())
                        .collect(Collectors.joining(" "))
                        .strip())
                .toList();
    }

    private static String step(String name, String input, String placement) {
        return "stream<A> %s = Filter(%s) { %s }\n"
                .formatted(name, input, placement.isEmpty() ? "" : "config placement: " + placement + ";");
    }

    @Test
    void constraintsAndFusionDecideThePes() {
        Spl program = Spl.graph(numbers(1)
                + step("B", "A", "partitionExlocation(\"x\")")
                + step("C", "B", "partitionExlocation(\"x\"), partitionColocation(\"y\")")
                + step("D", "C", "partitionIsolation")
                + step("E", "D", "partitionColocation(\"y\")")
                + step("F", "E", ""));
        assertThat(pes(program)).containsExactly("A B", "C E F", "D");
        assertThat(pes(program.fusion(Fusion.ALL))).containsExactly("A B C D E F");
        assertThat(pes(program.fusion(Fusion.NONE))).containsExactly("A", "B", "C E", "D", "F");
    }

    @Test
    void branchesThatMeetAgainStayFused() {
        Spl program = Spl.graph(numbers(1)
                + step("Fork", "A", "")
                + step("Left", "Fork", "")
                + step("Meet", "Left, Fork", "")
                + step("After", "Meet", ""));
        assertThat(pes(program.fusion(Fusion.NONE))).containsExactly("A", "Fork Left Meet", "After");
    }

    @Test
    void differentHostsMakeDifferentPes() {
        Spl program = Spl.graph(numbers(1) + step("B", "A", "host(P[0])") + step("C", "B", "host(P[1])")
                + step("D", "C", "host(\"one\")") + "config hostPool: P = [\"one\", \"two\"];");
        assertThat(pes(program)).containsExactly("for host one A B D", "for host two C");
    }

    @Test
    void labelsMayFollowTheChannelOrTheReplica() {
        String program = "type A = int32 n; composite Both(input In) { graph %s %s } composite Main { graph "
                + "stream<int32 n> S = Beacon() {} @parallel(width = 2) () as R = Both(S) {} }";
        for (String label : List.of("byChannel()", "\"c\" + (rstring)getChannel()")) {
            String placement = "partitionColocation(" + label + ")";
            assertThat(pes(Spl.program(program.formatted(step("X", "In", placement), step("Y", "X", placement)))
                            .fusion(Fusion.NONE)))
                    .containsExactly("S", "once per channel of R R.X R.Y");
        }
        String placement = "partitionColocation(byReplica())";
        assertThat(pes(Spl.program(program.formatted(step("X", "In", placement), step("Y", "X", placement)))
                        .fusion(Fusion.NONE)))
                .containsExactly("S", "R.X", "R.Y");
    }

    @Test
    void threadingGivesPortsThreads() {
        String graph = numbers(1) + step("B", "A", "") + step("C", "B", "") + step("D", "C", "") + step("E", "D", "");
        Map.of("manual", "", "automatic", "", "dedicated", "ABCD", "dynamic, threads = 2", "AC")
                .forEach((model, ports) -> assertThat(
                                Spl.program("@threading(model = " + model + ") composite Main { graph " + graph + "}")
                                        .plan()
                                        .lines()
                                        .filter(line -> line.contains("thread: port "))
                                        .map(line -> line.replaceAll(".*port (\\w).*", "$1"))
                                        .collect(Collectors.joining()))
                        .as(model)
                        .isEqualTo(ports));
    }

    @Test
    void thePlanShowsThreadsAndEachOptionAtItsHighestRank() {
        Spl program = Spl.program("""
                composite Pass(output Out; input In) { graph
                  stream<In> Mid = Filter(In) { config wrapper: valgrind; threadedPort: queue(In, Sys.DropLast, 9); }
                  stream<In> Out = Filter(Mid) { config tracing: info; }
                  config wrapper: sdb; relocatable: true; }
                composite Main { graph
                  stream<int32 n> A = Beacon() {}
                  @parallel(width = 2, partitionBy = [{port = A, attributes = [n]}])
                  stream<A> B = Pass(A) { config wrapper: gdb; }
                  config relocatable: false; }
                """).config("B.Out.tracing=debug");
        assertThat(program.plan()).isEqualTo("""
                application Main
                  config relocatable: false (Main.spl:9)
                parallel region B: width 2
                PE 0
                  A = Beacon
                    thread: its own
                PE 1, once per channel of B
                  B.Mid = Filter
                    thread: port In, queue of 9, drop last
                      from A, by key [n]
                    config relocatable: true (Main.spl:4)
                    config threadedPort: queue(In, Sys.DropLast, 9) (Main.spl:2)
                    config wrapper: valgrind (Main.spl:2)
                  B.Out = Filter
                    config relocatable: true (Main.spl:4)
                    config tracing: debug (--config)
                    config wrapper: gdb (Main.spl:8)
                """);
    }
}
