package dev.splc.vail.engine.rule;

/** Takes what a stage produces. */
interface Sink {
    void matched(Match match);

    /** The stage has some of its events, and waits for the rest. */
    void progressed(Match partial);

    /** The stage has waited in vain. */
    void timedOut(Match partial);
}
