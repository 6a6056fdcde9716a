package dev.splc.vail.engine.rule;

import dev.splc.vail.engine.time.Agenda;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * {@code BEFORE} and {@code AND}. A match waits until its first partner comes or its time is up. One arrival completes
 * every waiting match that it is a partner of.
 */
final class CorrelationStage {
    final Side left;
    final Side right;

    private final Trigger.Correlation correlation;
    private final Evaluator evaluator;
    private final Sink parent;

    CorrelationStage(Trigger.Correlation correlation, Agenda agenda, Evaluator evaluator, Sink parent) {
        this.correlation = correlation;
        this.evaluator = evaluator;
        this.parent = parent;
        this.left = new Side(agenda, correlation.constraint().leftKeys(), true);
        this.right = new Side(agenda, correlation.constraint().rightKeys(), false);
    }

    /** Takes the matches of one operand. */
    final class Side implements Sink {
        final Waiting waiting;

        private final boolean isLeft;

        private Side(Agenda agenda, List<EventKey> keys, boolean isLeft) {
            this.isLeft = isLeft;
            this.waiting = new Waiting(
                    agenda, correlation.withinMillis(), match -> evaluator.key(keys, match), parent::timedOut);
        }

        private boolean mayComeFirst() {
            return isLeft || !correlation.isOrdered();
        }

        private boolean mayComeSecond() {
            return !isLeft || !correlation.isOrdered();
        }

        private Waiting partners() {
            return (isLeft ? right : left).waiting;
        }

        /** No event can be its own partner. */
        private boolean follows(Match match, Match earlier) {
            return earlier.last < (correlation.isOrdered() ? match.first : match.last);
        }

        @Override
        public void matched(Match match) {
            Object key = waiting.keyOf(match);
            boolean isPaired = mayComeSecond() && completePartners(match, key);
            if (!isPaired && mayComeFirst()) {
                waiting.add(match, key);
                parent.progressed(match);
            }
        }

        private boolean completePartners(Match match, @Nullable Object key) {
            boolean isPaired = false;
            for (Waiting.Entry partner : partners().candidates(key)) {
                Match earlier = partner.match.unpack();
                Match both = earlier.join(match);
                if (follows(match, earlier)
                        && evaluator.holds(correlation.constraint().test(), both)) {
                    partners().remove(partner);
                    parent.matched(both);
                    isPaired = true;
                }
            }
            return isPaired;
        }

        @Override
        public void progressed(Match partial) {
            if (mayComeFirst()) {
                parent.progressed(partial);
            }
            if (mayComeSecond()) {
                evaluator.tentatively(() -> noteProgress(partial));
            }
        }

        private void noteProgress(Match partial) {
            Object key = waiting.keyOf(partial);
            for (Waiting.Entry partner : partners().candidates(key)) {
                Match earlier = partner.match.unpack();
                Match both = earlier.join(partial);
                if (follows(partial, earlier)
                        && evaluator.holds(correlation.constraint().test(), both)) {
                    partner.soFar = new PackedMatch(both);
                }
            }
        }

        /** The later operand of {@code BEFORE} is not awaited on its own account: what waits for it times out. */
        @Override
        public void timedOut(Match partial) {
            if (mayComeFirst()) {
                parent.timedOut(partial);
            }
        }
    }
}
