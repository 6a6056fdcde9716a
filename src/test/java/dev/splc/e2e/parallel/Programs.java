package dev.splc.e2e.parallel;

/** Pieces of SPL that several tests use; each is one line. */
final class Programs {
    private Programs() {}

    /** The stream {@code A} of {@code int32 n}, counting from zero, without window markers. */
    static String numbers(int count) {
        return "stream<int32 n> A = Custom() { logic onProcess: for (int32 i in range(%d)) submit({n = i}, A); }\n"
                .formatted(count);
    }

    /** Prints an expression for each tuple of the streams, and F at their end. */
    static String show(String streams, String expression) {
        return ("() as Show = Custom(%s as In) { logic onTuple In: printStringLn((rstring)(%s));"
                        + " onPunct In: printStringLn(currentPunct() == Sys.WindowMarker ? \"W\" : \"F\"); }\n")
                .formatted(streams, expression);
    }
}
