package dev.splc.runtime.window.join;

import dev.splc.runtime.binary.ByteOutput;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The arrays of some consecutive {@link Slots}, each with a row for every slot. */
final class Page {
    static final int LINKS = 4;

    final byte[] flags;
    final int[] links;
    final long[] numbers;
    final @Nullable Object[] objects;

    /** Starts with the rows of a smaller page, if one is given. */
    Page(int rows, int numberWidth, int objectWidth, @Nullable Page smaller) {
        int numberCells = ByteOutput.checkedLength((long) rows * numberWidth);
        int objectCells = ByteOutput.checkedLength((long) rows * objectWidth);
        flags = smaller == null ? new byte[rows] : Arrays.copyOf(smaller.flags, rows);
        links = smaller == null ? new int[rows * LINKS] : Arrays.copyOf(smaller.links, rows * LINKS);
        numbers = smaller == null ? new long[numberCells] : Arrays.copyOf(smaller.numbers, numberCells);
        objects = smaller == null ? new Object[objectCells] : Arrays.copyOf(smaller.objects, objectCells);
    }
}
