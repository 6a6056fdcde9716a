package dev.splc.eventscript.check;

import dev.splc.eventscript.ast.Expression;
import dev.splc.eventscript.ast.Name;
import dev.splc.eventscript.ast.Regex;
import dev.splc.eventscript.diagnostic.EventScriptCode;
import dev.splc.eventscript.model.DataType.Basic;
import dev.splc.eventscript.model.TimeMarker;
import dev.splc.eventscript.model.Value;
import dev.splc.eventscript.runtime.Times;
import dev.splc.frontend.check.Rejected;
import dev.splc.frontend.check.Wording;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/** Checks time markers, and numbers the distinct ones. */
final class TimeMarkers {
    private static final List<TimeUnit> UNITS = List.of(
            TimeUnit.DAYS,
            TimeUnit.HOURS,
            TimeUnit.MINUTES,
            TimeUnit.SECONDS,
            TimeUnit.MILLISECONDS,
            TimeUnit.MICROSECONDS);
    private static final int LEAP_YEAR = 2024;

    private final Values values;
    private final Reporter reporter;
    private final List<TimeMarker> markers = new ArrayList<>();
    private final Map<String, Integer> numbers = new HashMap<>();

    TimeMarkers(Values values, Reporter reporter) {
        this.values = values;
        this.reporter = reporter;
    }

    List<TimeMarker> all() {
        return List.copyOf(markers);
    }

    int number(Regex.Time time) {
        TimeMarker marker = check(time);
        return numbers.computeIfAbsent(time.spelling(), spelling -> {
            markers.add(marker);
            return markers.size() - 1;
        });
    }

    private TimeMarker check(Regex.Time time) {
        if (time.when() instanceof Regex.Elapse elapse) {
            Value amount = values.check(elapse.amount());
            if (!amount.type().isNumber()) {
                throw reporter.mismatch(
                        elapse.amount().span(),
                        "the time to elapse must be long or double, but this is " + amount.type());
            }
            return new TimeMarker.Elapse(amount, unit(elapse.unit()).toNanos(1));
        }
        if (time.when() instanceof Regex.ArriveAt arrive) {
            return new TimeMarker.ArriveAt(values.as(arrive.time(), Basic.TIME, "the time to arrive"));
        }
        Regex.ArriveMatching arrive = (Regex.ArriveMatching) time.when();
        List<Optional<Value>> parts = Rejected.each(
                arrive.parts(), each -> each.map(part -> values.as(part, Basic.LONG, "a part of a date or time")));
        checkConstants(arrive.parts());
        return new TimeMarker.ArriveMatching(parts, arrive.nanos(), time.span());
    }

    private void checkConstants(List<Optional<Expression>> parts) {
        long[] constants = new long[parts.size()];
        for (int i = 0; i < constants.length; i++) {
            constants[i] = parts.get(i).orElse(null) instanceof Expression.Literal literal
                    ? (Long) literal.value()
                    : Times.ANY;
            String problem = Times.problemWith(i, constants[i]);
            if (problem != null) {
                throw reporter.reject(EventScriptCode.BAD_LITERAL.at(
                        parts.get(i).orElseThrow().span(), problem));
            }
        }
        int year = constants[0] == Times.ANY ? LEAP_YEAR : (int) constants[0];
        if (constants[1] != Times.ANY
                && constants[2] > YearMonth.of(year, (int) constants[1]).lengthOfMonth()) {
            throw reporter.reject(EventScriptCode.BAD_LITERAL.at(
                    parts.get(2).orElseThrow().span(), "that month has no day " + constants[2]));
        }
    }

    private TimeUnit unit(Name name) {
        List<String> names =
                UNITS.stream().map(each -> each.name().toLowerCase(Locale.ROOT)).toList();
        int index = Math.max(names.indexOf(name.text()), names.indexOf(name.text() + "s"));
        if (index < 0) {
            throw reporter.reject(EventScriptCode.BAD_LITERAL
                    .at(name.span(), "unknown unit of time `" + name.text() + "`")
                    .withHint("the unit is " + Wording.list(names, "or")));
        }
        return UNITS.get(index);
    }
}
