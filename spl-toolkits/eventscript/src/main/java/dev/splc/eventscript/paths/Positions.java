package dev.splc.eventscript.paths;

import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where all feasible paths wait: an immutable set, and one state of the DFA. */
public final class Positions implements Comparable<Positions> {
    public static final Positions NONE = new Positions(new Position[0]);

    final Position[] members;
    private final int hash;

    private Positions(Position[] sorted) {
        members = sorted;
        hash = Arrays.hashCode(sorted);
    }

    public static Positions of(Collection<Position> positions) {
        if (positions.isEmpty()) {
            return NONE;
        }
        Position[] all = positions.toArray(new Position[0]);
        Arrays.sort(all);
        int distinct = 1;
        for (int i = 1; i < all.length; i++) {
            if (!all[i].equals(all[distinct - 1])) {
                all[distinct++] = all[i];
            }
        }
        return new Positions(distinct == all.length ? all : Arrays.copyOf(all, distinct));
    }

    public List<Position> members() {
        return List.of(members);
    }

    public boolean isEmpty() {
        return members.length == 0;
    }

    /** Roughly the work of a step. A path may start a round of each count around it, and enter the inner ones anew. */
    public long weight() {
        long weight = members.length;
        for (Position member : members) {
            long depth = member.counts.length;
            weight += depth * depth * depth + member.left.weight() + member.right.weight();
        }
        return weight;
    }

    public void write(BinaryWriter out) {
        out.writeSize(members.length);
        for (Position member : members) {
            out.writeSize(member.node);
            out.writeSize(member.counts.length);
            for (int count : member.counts) {
                out.writeSize(count);
            }
            member.left.write(out);
            member.right.write(out);
        }
    }

    public static Positions read(BinaryReader in) {
        List<Position> members = new ArrayList<>();
        for (int left = in.readSize(); left > 0; left--) {
            int node = in.readSize();
            int[] counts = new int[in.readSize()];
            for (int i = 0; i < counts.length; i++) {
                counts[i] = in.readSize();
            }
            members.add(new Position(node, counts, read(in), read(in)));
        }
        return of(members);
    }

    @Override
    public int compareTo(Positions other) {
        return Arrays.compare(members, other.members);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Positions that && hash == that.hash && compareTo(that) == 0;
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
