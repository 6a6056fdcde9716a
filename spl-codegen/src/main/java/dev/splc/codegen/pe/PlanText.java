package dev.splc.codegen.pe;

import dev.splc.frontend.check.expression.Constants;
import dev.splc.frontend.graph.Execution;
import dev.splc.frontend.graph.InputPort;
import dev.splc.frontend.graph.OperatorInstance;
import dev.splc.frontend.graph.ParallelRegion;
import dev.splc.frontend.graph.Plan;
import dev.splc.frontend.graph.Program;
import dev.splc.frontend.graph.Setting;
import dev.splc.frontend.ir.Expr;
import dev.splc.frontend.recovery.RegionMark;
import dev.splc.frontend.source.Span;
import dev.splc.runtime.pe.Congestion;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** Words the PEs, threads and resolved config options of an application. */
final class PlanText {

    private final Layout layout;
    private final Program program;
    private final StringBuilder text = new StringBuilder();

    private PlanText(Layout layout) {
        this.layout = layout;
        this.program = layout.program();
    }

    static String of(Layout layout) {
        return new PlanText(layout).write();
    }

    private String write() {
        line(0, "application " + program.mainComposite());
        program.settings().values().forEach(setting -> setting(1, setting));
        for (ParallelRegion region : program.plan().regions()) {
            String width = region.widthParameter() == null ? "" + region.width() : "from " + region.widthParameter();
            String tags = region.replicatedHostTags().isEmpty()
                    ? ""
                    : ", replicating host tags " + region.replicatedHostTags();
            line(0, "parallel region " + region.name() + ": width " + width + tags);
        }
        List<Plan.Pe> pes = program.plan().pes();
        for (int index = 0; index < pes.size(); index++) {
            Plan.Pe pe = pes.get(index);
            line(0, "PE " + index + perChannel(pe.region()) + (pe.host() == null ? "" : ", for host " + pe.host()));
            pe.operators().forEach(operator -> operator(program.operators().get(operator), pe));
        }
        return text.toString();
    }

    private String perChannel(int region) {
        return region < 0
                ? ""
                : ", once per channel of "
                        + program.plan().regions().get(region).name();
    }

    private void operator(OperatorInstance operator, Plan.Pe pe) {
        int region = operator.execution().region();
        line(1, operator.name() + " = " + operator.model().name() + (region == pe.region() ? "" : perChannel(region)));
        for (Tasks.Task task : layout.drafts().get(operator.index()).tasks.all()) {
            line(2, task.timerField() == null ? "thread: its own" : "thread: a timer");
        }
        operator.inputs().forEach(input -> queue(operator.index(), input));
        Execution.Catch catching = operator.execution().catching();
        if (catching != null) {
            line(2, "@catch: " + catching.exceptions().name().toLowerCase(Locale.ROOT));
        }
        Execution.Threading threading = operator.execution().threading();
        if (threading != null) {
            line(2, "@threading: " + threading.model());
        }
        operator.execution()
                .views()
                .forEach(view -> line(
                        2,
                        "@view: " + value(view.name()) + " of "
                                + operator.outputs().get(view.port()).name()));
        operator.settings().values().stream()
                .filter(setting -> !setting.option().equals(RegionMark.OPTION))
                .filter(setting -> !setting.equals(program.settings().get(setting.option())))
                .forEach(setting -> setting(2, setting));
    }

    private void queue(int operator, InputPort input) {
        List<Edge> queued = layout.topology().arriving(operator).stream()
                .filter(edge ->
                        edge.toPort() == input.index() && layout.topology().isQueued(edge))
                .toList();
        if (queued.isEmpty()) {
            return;
        }
        Optional<Plan.ThreadedPort> threaded = layout.topology().threadedPort(operator, input.index());
        line(
                2,
                "thread: port " + input.name() + ", queue of "
                        + threaded.map(Plan.ThreadedPort::capacity)
                                .orElse(dev.splc.runtime.pe.InputPort.DEFAULT_CAPACITY)
                        + ", "
                        + words(threaded.map(Plan.ThreadedPort::congestion).orElse(Congestion.WAIT)));
        for (Edge edge : queued) {
            StringBuilder how = new StringBuilder("from ")
                    .append(program.operators().get(edge.from()).name());
            for (ParallelRegion.Entry entry : edge.entries()) {
                how.append(", ")
                        .append(words(entry.kind()))
                        .append(entry.attributes().isEmpty() ? "" : " " + entry.attributes());
            }
            line(3, how + (layout.loopBreakers().contains(edge) ? ", closing a loop" : ""));
        }
    }

    private static String words(Enum<?> value) {
        return value.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    private void setting(int depth, Setting setting) {
        String terms = setting.terms().stream().map(PlanText::term).collect(Collectors.joining(", "));
        line(depth, "config " + setting.option() + ": " + terms + " (" + origin(setting.span()) + ")");
    }

    private String origin(Span span) {
        return span.file().name().equals("--config") ? "--config" : layout.location(span);
    }

    /** As it is written, unless a composite's parameter hides the value. */
    private static String term(Setting.Term term) {
        String written = term.span().text().replaceAll("\\s+", " ");
        if (!written.contains("$")) {
            return written;
        }
        String arguments = term.arguments().stream().map(PlanText::value).collect(Collectors.joining(", "));
        return term.word().isEmpty() || arguments.isEmpty()
                ? term.word() + arguments
                : term.word() + "(" + arguments + ")";
    }

    private static String value(Expr value) {
        return value instanceof Expr.Constant constant
                ? Constants.toText(constant)
                : value.span().text();
    }

    private void line(int depth, String line) {
        text.append("  ".repeat(depth)).append(line).append('\n');
    }
}
