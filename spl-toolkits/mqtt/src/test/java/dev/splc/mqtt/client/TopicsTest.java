package dev.splc.mqtt.client;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class TopicsTest {
    @Test
    void filtersMatchByLevel() {
        assertThat(List.of("#", "a/#", "a/+/c", "a//c", "a//c/#", "$share/g/a/#"))
                .allMatch(filter -> Topics.matches(filter, "a//c"));
        assertThat(List.of("+", "a/+", "a/b/c", "a//c/+")).noneMatch(filter -> Topics.matches(filter, "a//c"));
    }
}
