package dev.splc.stdlib.utility.charactertransform;

import dev.splc.runtime.SplException;
import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import dev.splc.runtime.binary.ByteOutput;
import dev.splc.runtime.value.Blob;
import dev.splc.runtime.value.RString;
import dev.splc.stdlib.format.io.Encodings;
import dev.splc.stdlib.format.io.Transcoder;
import java.nio.charset.Charset;

/** One call of the output function {@code Convert}. */
public final class BlobConverter {
    private final Transcoder transcoder;
    private final ByteOutput input = new ByteOutput();
    private final ByteOutput output = new ByteOutput();

    public BlobConverter(RString from, RString to) {
        transcoder = new Transcoder(charset(from), charset(to));
    }

    static Charset charset(RString name) {
        Charset charset = Encodings.named(name);
        if (charset == null) {
            throw new SplException("\"" + name + "\" is not an encoding of characters");
        }
        return charset;
    }

    public Blob convert(Blob data) {
        input.reset();
        output.reset();
        data.writeTo(input);
        transcoder.convert(input.array(), 0, input.size(), output);
        return Blob.of(output.array(), 0, output.size());
    }

    public void end() {
        transcoder.requireComplete();
    }

    public void save(BinaryWriter out) {
        transcoder.save(out);
    }

    public void restore(BinaryReader in) {
        transcoder.restore(in);
    }
}
