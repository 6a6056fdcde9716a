package dev.splc.runtime.monitor;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class ProgressTest {
    private final Progress progress = new Progress();

    private static Reading source(long rows, Reading.InputFile file) {
        return new Reading("S", "S", List.of(), List.of(new Reading.Port(rows, false, null)), 0, List.of(), file);
    }

    private static Reading.InputFile file(String name, long position, long size) {
        return new Reading.InputFile(Path.of("data", name), position, size);
    }

    @Test
    void showsRowsRateShareAndTimeLeft() {
        assertThat(progress.line(List.of(source(2_500_000, file("a\033.csv", 250, 1000))), 2))
                .isEqualTo("0:02  2,500,000 rows  1.25M/s  [###---------] 25% of a?.csv  0:06 left");
    }

    @Test
    void theRateIsThatOfTheLastSeconds() {
        progress.line(List.of(source(1_000_000, null)), 3600);

        assertThat(progress.line(List.of(source(1_000_040, null)), 3604)).isEqualTo("1:00:04  1,000,040 rows  10.0/s");
    }

    @Test
    void filesAreAddedUp() {
        assertThat(progress.line(List.of(source(1, file("a", 100, 100)), source(2, file("b", 100, 300))), 1))
                .contains("3 rows", "50% of 2 files");
    }

    @Test
    void aPipeHasNoShare() {
        assertThat(progress.line(List.of(source(1, file("a", 100, 100)), source(2, file("pipe", 0, 0))), 1))
                .isEqualTo("0:01  3 rows  3.00/s");
    }
}
