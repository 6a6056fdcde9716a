package dev.splc.e2e.window;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** What happens at one step of a random stream. Its id is its position, and so gives its time. */
record Step(Kind kind, int id, String key, int group, int x, int v) {
    enum Kind {
        TUPLE,
        MARKER,
        PAUSE
    }

    /** Steps whose {@code x} mostly rises, with ties, jumps and stragglers, and with silences that empty time windows. */
    static List<Step> random(Random random, int count) {
        List<Step> steps = new ArrayList<>();
        int x = 0;
        int silence = 0;
        for (int id = 0; id < count; id++) {
            int roll = random.nextInt(40);
            silence = roll == 0 ? 9 : Math.max(0, silence - 1);
            Kind kind = silence > 0 || roll < 4 ? Kind.PAUSE : roll < 8 ? Kind.MARKER : Kind.TUPLE;
            x += random.nextInt(20) == 0 ? 12 : random.nextInt(3);
            int late = random.nextInt(4) == 0 ? random.nextInt(10) : 0;
            String key = String.valueOf("aaabbcd".charAt(random.nextInt(7)));
            steps.add(new Step(kind, id, key, random.nextInt(3), x - late, random.nextInt(7) - 3));
        }
        return steps;
    }

    double seconds() {
        return 0.25 + id * 0.5;
    }

    String literal() {
        return switch (kind) {
            case TUPLE -> "{id = %d, key = \"%s\", group = %d, x = %d, v = %d}".formatted(id, key, group, x, v);
            case MARKER -> Feed.MARKER;
            case PAUSE -> Feed.PAUSE;
        };
    }
}
