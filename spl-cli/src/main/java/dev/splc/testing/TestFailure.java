package dev.splc.testing;

/** Ends a test, with a message for its author. */
final class TestFailure extends Exception {
    private static final long serialVersionUID = 1L;

    TestFailure(String message) {
        super(message);
    }
}
