package dev.splc.runtime.queue;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class BackPressureTest {
    @Test
    void itLastsAWhileAfterAQueueWasFull() {
        BackPressure pressure = new BackPressure();
        assertThat(pressure.isOn(0)).isFalse();
        pressure.note(5);
        assertThat(pressure.isOn(BackPressure.LASTS_NANOS + 4)).isTrue();
        assertThat(pressure.isOn(BackPressure.LASTS_NANOS + 5)).isFalse();
    }
}
