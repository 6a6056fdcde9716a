package com.example;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.splc.testing.junit.RunningComposite;
import dev.splc.testing.junit.SplExtension;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class VisitsTest {
    @RegisterExtension
    final SplExtension spl = new SplExtension();

    @Test
    void reportsWhenTheMinuteIsOver() {
        RunningComposite visits =
                spl.composite("Visits").input("rstring url").output("Tally").start();

        visits.submit(0, Map.of("url", "https://example.com/"));
        visits.advance(Duration.ofSeconds(59));
        assertEquals(List.of(), visits.take(0));

        visits.advance(Duration.ofSeconds(1));
        assertEquals(1, visits.take(0).get(0).getInt("visits"));
    }
}
