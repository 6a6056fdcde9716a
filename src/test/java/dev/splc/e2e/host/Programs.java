package dev.splc.e2e.host;

/** Pieces of SPL that several tests use. */
final class Programs {
    private Programs() {}

    /** A stream of {@code int32 n}, counting from zero; on one line. */
    static String numbers(String name, String parameters) {
        return "stream<int32 n> %s = Beacon() { param %s output %1$s: n = (int32)IterationCount(); }\n"
                .formatted(name, parameters);
    }

    /** Prints each {@code n} of the streams, W for a window marker and F for the final one; on one line. */
    static String show(String streams) {
        return ("() as Show = Custom(%s as In) { logic onTuple In: println(n);"
                        + " onPunct In: printStringLn(currentPunct() == Sys.WindowMarker ? \"W\" : \"F\"); }\n")
                .formatted(streams);
    }
}
