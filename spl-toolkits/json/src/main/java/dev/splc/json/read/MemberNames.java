package dev.splc.json.read;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** Finds the attribute that a member's name stands for. */
final class MemberNames {
    static final int UNKNOWN = -1;

    private final List<String> names;
    private final byte[][] bytes;

    /** An open-addressed table of positions plus one. */
    private final int[] slots;

    MemberNames(List<String> names) {
        this.names = names;
        bytes = new byte[names.size()][];
        slots = new int[Integer.highestOneBit(names.size() + 1) * 4];
        for (int index = 0; index < bytes.length; index++) {
            bytes[index] = names.get(index).getBytes(StandardCharsets.UTF_8);
            int slot = firstSlot(bytes[index], 0, bytes[index].length);
            while (slots[slot] != 0) {
                slot = (slot + 1) % slots.length;
            }
            slots[slot] = index + 1;
        }
    }

    MemberNames without(String prefix) {
        List<String> shorter = new ArrayList<>();
        for (String name : names) {
            shorter.add(name.startsWith(prefix) ? name.substring(prefix.length()) : name);
        }
        return new MemberNames(shorter);
    }

    int size() {
        return bytes.length;
    }

    String name(int index) {
        return names.get(index);
    }

    /** The position of the scanner's token. Members mostly come in order, so the likely one is tried first. */
    int find(JsonScanner in, int likely) {
        if (likely < bytes.length && in.tokenEquals(bytes[likely])) {
            return likely;
        }
        int slot = firstSlot(in.token, in.tokenStart, in.tokenEnd);
        while (slots[slot] != 0 && !in.tokenEquals(bytes[slots[slot] - 1])) {
            slot = (slot + 1) % slots.length;
        }
        return slots[slot] - 1;
    }

    private int firstSlot(byte[] name, int from, int to) {
        int hash = 0;
        for (int at = from; at < to; at++) {
            hash = 31 * hash + name[at];
        }
        return (hash ^ (hash >>> 8)) & (slots.length - 1);
    }
}
