package dev.splc.vail.engine.rule;

/** {@code OR}: both operands feed it. An event that both take passes once. */
final class MergeStage implements Sink {
    private final Constraint constraint;
    private final Evaluator evaluator;
    private final Sink parent;
    private long lastSingleEvent;

    MergeStage(Constraint constraint, Evaluator evaluator, Sink parent) {
        this.constraint = constraint;
        this.evaluator = evaluator;
        this.parent = parent;
    }

    @Override
    public void matched(Match match) {
        boolean isSingle = match.first == match.last;
        if ((!isSingle || match.last != lastSingleEvent) && evaluator.holds(constraint.test(), match)) {
            lastSingleEvent = isSingle ? match.last : lastSingleEvent;
            parent.matched(match);
        }
    }

    @Override
    public void progressed(Match partial) {
        parent.progressed(partial);
    }

    @Override
    public void timedOut(Match partial) {
        parent.timedOut(partial);
    }
}
