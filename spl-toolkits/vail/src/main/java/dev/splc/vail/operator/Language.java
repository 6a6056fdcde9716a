package dev.splc.vail.operator;

import dev.splc.codegen.spi.GuestLanguage;
import dev.splc.codegen.spi.GuestLaunch;
import dev.splc.runtime.pe.Flag;
import dev.splc.vail.remote.ListenFlags;
import java.util.ArrayList;
import java.util.List;

/** Makes an application of VAIL files alone. */
public final class Language implements GuestLanguage.Standalone {
    static final String NAMESPACE = "spl.vail";
    static final String EXTENSION = ".vail";
    static final String PROGRAM = "program";
    static final String DATABASE_FLAG = "--database";

    @Override
    public String name() {
        return "VAIL";
    }

    @Override
    public String extension() {
        return EXTENSION;
    }

    @Override
    public String mainComposite(GuestLaunch launch) {
        return "composite Main { graph () as VAIL = %s::%s() { param %s: %s; config tracing: info; } }"
                .formatted(NAMESPACE, StandaloneOperator.NAME, PROGRAM, launch.pathLiterals());
    }

    @Override
    public List<Flag> runFlags() {
        List<Flag> flags = new ArrayList<>(ListenFlags.ALL);
        flags.add(new Flag(
                DATABASE_FLAG,
                Flag.Kind.TEXT,
                "FILE|URL",
                "An SQLite file (default: vail.db in the data directory), or a jdbc:postgresql: URL."));
        return flags;
    }

    @Override
    public boolean needsEvents() {
        return false;
    }

    @Override
    public boolean spansFolder() {
        return true;
    }
}
