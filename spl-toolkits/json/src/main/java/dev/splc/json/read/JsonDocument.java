package dev.splc.json.read;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;

/** A checked JSON text with an index of its values, so that a query skips each sibling in one step. */
public final class JsonDocument {
    public static final int NOT_FOUND = -1;

    private static final int LONGEST_INDEX = 9;

    private final JsonScanner scanner = new JsonScanner();

    /** For each value and name, in the order of the text: where it starts, and the number of the one after its end. */
    private int[] entries = new int[64];

    private int count;

    /** Reads the first value of the text. After a failure, the document has nothing. */
    public void parse(byte[] text) {
        count = 0;
        scanner.look(text, 0, text.length);
        try {
            scanner.expectValue();
            index(0);
        } catch (JsonException e) {
            count = 0;
            throw e;
        }
    }

    /** Sets the input to the value at the end of the steps; false if there is none. */
    public boolean find(List<byte[]> steps, JsonInput in) {
        int entry = count == 0 ? NOT_FOUND : 0;
        for (int i = 0; i < steps.size() && entry != NOT_FOUND; i++) {
            entry = switch (scanner.text[start(entry)]) {
                case '{' -> member(entry, steps.get(i));
                case '[' -> element(entry, new String(steps.get(i), StandardCharsets.ISO_8859_1));
                default -> NOT_FOUND;
            };
        }
        if (entry != NOT_FOUND) {
            in.begin(scanner.text, start(entry), scanner.text.length);
        }
        return entry != NOT_FOUND;
    }

    private int member(int object, byte[] name) {
        for (int key = object + 1; key < after(object); key = after(key + 1)) {
            scanner.position = start(key);
            scanner.scanString();
            if (scanner.tokenEquals(name)) {
                return key + 1;
            }
        }
        return NOT_FOUND;
    }

    private int element(int array, String step) {
        if (step.isEmpty()
                || step.length() > LONGEST_INDEX
                || (step.length() > 1 && step.charAt(0) == '0')
                || !step.chars().allMatch(Character::isDigit)) {
            return NOT_FOUND;
        }
        int entry = array + 1;
        for (int left = Integer.parseInt(step); left > 0 && entry < after(array); left--) {
            entry = after(entry);
        }
        return entry < after(array) ? entry : NOT_FOUND;
    }

    private void index(int depth) {
        int entry = addEntry();
        if (scanner.peek() == '{') {
            scanner.checkDepth(depth);
            for (boolean more = scanner.enterObject(); more; more = scanner.nextMember()) {
                addEntry();
                scanner.scanName();
                index(depth + 1);
            }
        } else if (scanner.peek() == '[') {
            scanner.checkDepth(depth);
            for (boolean more = scanner.enterArray(); more; more = scanner.nextElement()) {
                index(depth + 1);
            }
        } else {
            scanner.skipValue(depth);
        }
        entries[2 * entry + 1] = count;
    }

    private int addEntry() {
        if (2 * count == entries.length) {
            entries = Arrays.copyOf(entries, 2 * entries.length);
        }
        entries[2 * count] = scanner.mark();
        return count++;
    }

    private int start(int entry) {
        return entries[2 * entry];
    }

    private int after(int entry) {
        return entries[2 * entry + 1];
    }
}
