package dev.splc.stdlib.format.write;

import dev.splc.runtime.SplException;
import dev.splc.runtime.value.RString;
import dev.splc.stdlib.format.io.Compression;
import dev.splc.stdlib.format.io.Encodings;
import dev.splc.stdlib.format.read.Quoting;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** The values of the writer parameters. Generated code sets those that an invocation gives. */
public final class WriteOptions {
    public byte separator = ',';
    public Quoting quoting = Quoting.SPL;
    public boolean quoteStrings = true;
    public boolean hasDelayField;
    public boolean writePunctuations;

    /** What follows each text record. */
    public RString recordEnd = RString.of("\n");

    public @Nullable Compression compression;

    /** Null if text stays in UTF-8. */
    @Nullable
    Charset charset;

    public void encoding(RString name) {
        Charset named = Encodings.named(name);
        if (named != null && !named.canEncode()) {
            throw new SplException("the encoding \"" + name + "\" can be read but not written");
        }
        charset = StandardCharsets.UTF_8.equals(named) ? null : named;
    }

    /** Whether writing can fail for what a record holds, so that records are best passed on one by one. */
    public boolean transcodes() {
        return charset != null;
    }
}
