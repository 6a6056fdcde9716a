package dev.splc.vail.engine.rule;

import dev.splc.vail.engine.time.Agenda;
import dev.splc.vail.engine.time.Alarm;
import dev.splc.vail.value.Values;
import java.time.Instant;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** {@code EXPECT}: passes matches on, and times out, with the last of them, when the next one is late. */
final class ExpectationStage implements Sink, Stateful {
    private final Trigger.Expectation expectation;
    private final Agenda agenda;
    private final Sink parent;
    private final Consumer<Match> onTimeout;
    private final Alarm alarm;
    private Match latest;

    ExpectationStage(Trigger.Expectation expectation, Agenda agenda, Match none, Sink parent, Sink rule) {
        this.expectation = expectation;
        this.agenda = agenda;
        this.parent = parent;
        this.onTimeout = rule::timedOut;
        this.latest = none;
        this.alarm = agenda.newDeadline(this::expire);
    }

    private void expire() {
        if (expectation.repeats()) {
            await();
        }
        onTimeout.accept(latest);
    }

    private void await() {
        alarm.set(Agenda.later(agenda.now(), expectation.millis()), agenda.nextOrder());
    }

    @Override
    public void start() {
        if (expectation.repeats() && alarm.due() == null) {
            await();
        }
    }

    @Override
    public void matched(Match match) {
        latest = match;
        await();
        parent.matched(match);
    }

    @Override
    public void progressed(Match partial) {
        parent.progressed(partial);
    }

    @Override
    public void timedOut(Match partial) {
        parent.timedOut(partial);
    }

    @Override
    public void clear() {
        alarm.cancel();
    }

    @Override
    public long waiting() {
        return 0;
    }

    @Override
    public List<@Nullable Object> save() {
        return Values.array(latest.save(), alarm.due(), alarm.order());
    }

    @Override
    public void restore(List<@Nullable Object> saved) {
        clear();
        latest = Match.restore(saved.get(0));
        if (saved.get(1) instanceof Instant due) {
            alarm.set(due, Values.asInteger(saved.get(2), "a saved expectation"));
        }
    }
}
