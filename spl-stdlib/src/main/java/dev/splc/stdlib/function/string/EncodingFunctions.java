package dev.splc.stdlib.function.string;

import dev.splc.runtime.SplException;
import dev.splc.runtime.SplFunction;
import dev.splc.runtime.SplNamespace;
import dev.splc.runtime.binary.ByteOutput;
import dev.splc.runtime.collection.IntList;
import dev.splc.runtime.collection.ListType;
import dev.splc.runtime.text.MalformedTextException;
import dev.splc.runtime.text.TextReader;
import dev.splc.runtime.text.TextWriter;
import dev.splc.runtime.value.Blob;
import dev.splc.runtime.value.IntType;
import dev.splc.runtime.value.RString;
import dev.splc.runtime.value.RStringType;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Strings as bytes, in other character encodings, and as literals. */
@SplNamespace("spl.string")
public final class EncodingFunctions {
    private static final ListType<Integer> BYTE_LIST = new ListType<>(IntType.UINT8);

    private EncodingFunctions() {}

    @SplFunction(value = "blob convertToBlob(rstring str)", doc = "The string's bytes.")
    public static Blob convertToBlob(RString text) {
        return Blob.owning(text.toBytes());
    }

    @SplFunction(value = "rstring convertFromBlob(blob b)", doc = "The string made of the blob's bytes.")
    public static RString convertFromBlob(Blob blob) {
        return blob.toRString();
    }

    @SplFunction(
            value = "rstring convertToUtf8(rstring val, rstring enc)",
            doc = "Text in the named encoding, converted to UTF-8.")
    public static RString convertToUtf8(RString text, RString encoding) {
        return RString.of(decode(text, charset(encoding)));
    }

    @SplFunction("rstring convertToUtf8(list<uint8> val, rstring enc)")
    @SplFunction("[N] rstring convertToUtf8(list<uint8>[N] val, rstring enc)")
    public static RString convertToUtf8(IntList bytes, RString encoding) {
        ByteOutput text = new ByteOutput();
        for (int i = 0; i < bytes.size(); i++) {
            text.writeByte(bytes.getInt(i));
        }
        return convertToUtf8(text.toRString(), encoding);
    }

    @SplFunction(
            value = "rstring convertFromUtf8ToString(rstring str, rstring enc)",
            doc = "UTF-8 text converted to the named encoding, as a string.")
    public static RString convertFromUtf8ToString(RString text, RString encoding) {
        Charset charset = charset(encoding);
        try {
            ByteBuffer bytes = charset.newEncoder().encode(CharBuffer.wrap(decode(text, StandardCharsets.UTF_8)));
            byte[] converted = new byte[bytes.remaining()];
            bytes.get(converted);
            return RString.of(converted);
        } catch (CharacterCodingException | UnsupportedOperationException e) {
            throw new SplException(RStringType.INSTANCE.describe(text) + " cannot be written in " + charset.name(), e);
        }
    }

    @SplFunction(
            value = "list<uint8> convertFromUtf8(rstring str, rstring enc)",
            doc = "UTF-8 text converted to the named encoding, as a list of bytes.")
    public static IntList convertFromUtf8(RString text, RString encoding) {
        RString converted = convertFromUtf8ToString(text, encoding);
        IntList bytes = new IntList(BYTE_LIST);
        for (int i = 0; i < converted.length(); i++) {
            bytes.addInt(converted.byteAt(i));
        }
        return bytes;
    }

    @SplFunction(
            value = "rstring makeRStringLiteral(rstring str)",
            doc = "The string in double quotes, with escapes for all but printable ASCII.")
    public static RString makeRStringLiteral(RString text) {
        return makeUStringLiteral(decode(text, StandardCharsets.UTF_8));
    }

    @SplFunction(
            value = "rstring makeUStringLiteral(ustring str)",
            doc = "The string in double quotes, with escapes for all but printable ASCII.")
    public static RString makeUStringLiteral(String text) {
        TextWriter out = new TextWriter();
        out.writeQuoted(text);
        String quoted = out.toString();
        out.reset();
        for (int i = 0; i < quoted.length(); i++) {
            char unit = quoted.charAt(i);
            if (unit <= Byte.MAX_VALUE) {
                out.writeByte(unit);
            } else {
                out.writeAscii("\\u");
                out.writeHex(unit, 4);
            }
        }
        return out.toRString();
    }

    @SplFunction(
            value = "rstring interpretRStringLiteral(rstring str)",
            doc = "The string that a quoted literal stands for.")
    public static RString interpretRStringLiteral(RString literal) {
        try {
            TextReader in = new TextReader(literal.toBytes(), 0, literal.length());
            RString text = in.readRString();
            in.expectEnd();
            return text;
        } catch (MalformedTextException e) {
            throw new SplException(
                    RStringType.INSTANCE.describe(literal) + " is not a string literal: " + e.getMessage(), e);
        }
    }

    @SplFunction(
            value = "ustring interpretUStringLiteral(rstring str)",
            doc = "The ustring that a quoted literal stands for.")
    public static String interpretUStringLiteral(RString literal) {
        return decode(interpretRStringLiteral(literal), StandardCharsets.UTF_8);
    }

    private static String decode(RString text, Charset charset) {
        ByteBuffer bytes = ByteBuffer.wrap(text.toBytes());
        try {
            return charset.newDecoder().decode(bytes).toString();
        } catch (CharacterCodingException e) {
            throw new SplException(
                    RStringType.INSTANCE.describe(text) + " is not valid " + charset.name() + " at byte "
                            + bytes.position(),
                    e);
        }
    }

    private static Charset charset(RString name) {
        try {
            return Charset.forName(name.toString());
        } catch (IllegalArgumentException e) {
            throw new SplException(RStringType.INSTANCE.describe(name) + " is not a known character encoding", e);
        }
    }
}
