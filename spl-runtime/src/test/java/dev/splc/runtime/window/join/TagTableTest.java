package dev.splc.runtime.window.join;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TagTableTest {
    private record Entry(int hash, int slot) {}

    /** With one hash, more entries pass a group than it can count; with two groups, searches wrap around. */
    @ParameterizedTest
    @CsvSource({"2, 14, 1000", "2, 14, 3", "16, 64, 100000", "16, 112, 20", "128, 500, 1"})
    void findsEachEntryOnceWhileEntriesComeAndGo(int groups, int most, int hashes) {
        Random random = new Random(1);
        TagTable table = new TagTable(groups);
        List<Entry> entries = new ArrayList<>();
        for (int step = 0; step < 3000; step++) {
            boolean fills = step / 750 % 2 == 0;
            if (entries.isEmpty() || (entries.size() < most && random.nextInt(10) < (fills ? 9 : 2))) {
                Entry entry = new Entry(random.nextInt(hashes) * 77_777, step);
                table.add(entry.hash(), entry.slot());
                entries.add(entry);
            } else {
                Entry entry = entries.remove(random.nextInt(entries.size()));
                int position = table.positionOf(entry.hash(), entry.slot());
                assertThat(table.slotAt(position)).isEqualTo(entry.slot());
                table.remove(entry.hash(), position);
                assertThat(candidates(table, entry.hash())).doesNotContain(entry.slot());
            }
            if (!entries.isEmpty()) {
                Entry held = entries.get(random.nextInt(entries.size()));
                assertThat(candidates(table, held.hash())).containsOnlyOnce(held.slot());
            }
        }
    }

    private static List<Integer> candidates(TagTable table, int hash) {
        List<Integer> slots = new ArrayList<>();
        for (int at = table.first(hash); at != TagTable.ABSENT; at = table.next(hash, at)) {
            slots.add(table.slotAt(at));
        }
        return slots;
    }
}
