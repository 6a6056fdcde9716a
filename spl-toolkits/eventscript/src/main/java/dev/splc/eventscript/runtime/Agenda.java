package dev.splc.eventscript.runtime;

import dev.splc.runtime.clock.Clock;
import java.util.Arrays;

/**
 * A heap of the instances that wait for a time. Most events only put that time off, so an entry stays where it is, and is
 * entered again when it turns out to have come up too early.
 */
final class Agenda {
    private Timing[] heap = new Timing[16];
    private int size;

    /** {@link Clock#NEVER} if it is empty. */
    long firstWake() {
        return size == 0 ? Clock.NEVER : heap[0].wake;
    }

    /** Sees to it that the entry comes up no later than it is due or expires. */
    void enter(Timing entry) {
        long wake = Math.min(entry.due, entry.expiry);
        if (wake >= entry.wake) {
            return;
        }
        if (entry.wake == Clock.NEVER) {
            if (size == heap.length) {
                heap = Arrays.copyOf(heap, size * 2);
            }
            entry.slot = size++;
        }
        entry.wake = wake;
        int slot = entry.slot;
        while (slot > 0 && precedes(entry, heap[(slot - 1) / 2])) {
            place(heap[(slot - 1) / 2], slot);
            slot = (slot - 1) / 2;
        }
        place(entry, slot);
    }

    Timing removeFirst() {
        Timing first = heap[0];
        Timing last = heap[--size];
        int slot = 0;
        for (int child = 1; child < size; child = 2 * slot + 1) {
            if (child + 1 < size && precedes(heap[child + 1], heap[child])) {
                child++;
            }
            if (!precedes(heap[child], last)) {
                break;
            }
            place(heap[child], slot);
            slot = child;
        }
        place(last, slot);
        Arrays.fill(heap, size, size + 1, null);
        first.wake = Clock.NEVER;
        return first;
    }

    private void place(Timing entry, int slot) {
        heap[slot] = entry;
        entry.slot = slot;
    }

    private static boolean precedes(Timing one, Timing other) {
        return one.wake < other.wake || (one.wake == other.wake && one.ordinal < other.ordinal);
    }
}
