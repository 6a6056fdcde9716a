package dev.splc.stdlib.utility.split;

/** The output port that an index of Split stands for; -1 drops the tuple. */
public final class Ports {
    private Ports() {}

    public static int ofSigned(int index, int ports) {
        return index < 0 ? -1 : index % ports;
    }

    public static int ofSigned(long index, int ports) {
        return index < 0 ? -1 : (int) (index % ports);
    }

    public static int ofUnsigned(int index, int ports) {
        return Integer.remainderUnsigned(index, ports);
    }

    public static int ofUnsigned(long index, int ports) {
        return (int) Long.remainderUnsigned(index, ports);
    }
}
