package dev.splc.benchmarks.peer;

/** Reads the fields of a csv line from left to right, without splitting it first. */
public final class Fields {
    private final String line;
    private int start;
    private int end = -1;

    public Fields(String line) {
        this.line = line;
    }

    public long number() {
        advance();
        return Long.parseLong(line, start, end, 10);
    }

    public String text() {
        advance();
        return line.substring(start, end);
    }

    public Fields skip(int count) {
        for (int i = 0; i < count; i++) {
            advance();
        }
        return this;
    }

    private void advance() {
        start = end + 1;
        int comma = line.indexOf(',', start);
        end = comma < 0 ? line.length() : comma;
    }
}
