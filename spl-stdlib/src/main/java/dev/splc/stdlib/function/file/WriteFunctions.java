package dev.splc.stdlib.function.file;

import dev.splc.runtime.SplFunction;
import dev.splc.runtime.SplNamespace;
import dev.splc.runtime.binary.BinaryWriter;
import dev.splc.runtime.collection.IntList;
import dev.splc.runtime.pe.OperatorContext;
import dev.splc.runtime.text.TextWriter;
import dev.splc.runtime.value.Blob;
import dev.splc.runtime.value.IntRef;
import dev.splc.runtime.value.RString;
import dev.splc.runtime.value.ValueType;
import org.jspecify.annotations.Nullable;

/** Writes to open files. Writes are buffered, so a failure may show only in a later call. */
@SplNamespace("spl.file")
public final class WriteFunctions {
    private WriteFunctions() {}

    @SplFunction(
            value = "<string T> stateful void fwriteString(T val, uint64 file, mutable int32 err)",
            doc = "Writes a string as it is, without a line break.")
    public static <T> void fwriteString(OperatorContext context, T text, long handle, IntRef err) {
        write(context, (text instanceof RString bytes ? bytes : RString.of((String) text)).toBytes(), handle, err);
    }

    @SplFunction(
            value = "<any T> stateful void fwriteTxt(T val, uint64 file, mutable int32 err)",
            doc = "Writes a value in its canonical text, without a line break.")
    public static <T extends @Nullable Object> void fwriteTxt(
            OperatorContext context, ValueType<T> type, T value, long handle, IntRef err) {
        TextWriter out = new TextWriter();
        type.write(out, value);
        write(context, out.toBytes(), handle, err);
    }

    @SplFunction(
            value = "<any T> stateful void fwriteBin(T val, uint64 file, mutable int32 err)",
            doc = "Writes a value in its binary form.")
    public static <T extends @Nullable Object> void fwriteBin(
            OperatorContext context, ValueType<T> type, T value, long handle, IntRef err) {
        BinaryWriter out = new BinaryWriter();
        type.encode(out, value);
        write(context, out.toBytes(), handle, err);
    }

    @SplFunction(
            value = "stateful void fwriteblob(blob b, uint64 file, mutable int32 err)",
            doc = "Writes the bytes of a blob.")
    public static void fwriteblob(OperatorContext context, Blob bytes, long handle, IntRef err) {
        write(context, bytes.toBytes(), handle, err);
    }

    @SplFunction(
            value =
                    "stateful void fwrite(list<uint8> val, uint64 file, uint64 loffset, uint64 length, mutable int32 err)",
            doc = "Writes length bytes of a list, from loffset; EINVAL if the list is too short.")
    public static void fwrite(
            OperatorContext context, IntList values, long handle, long offset, long length, IntRef err) {
        if (offset < 0 || length < 0 || length > values.size() - offset) {
            err.setInt(Errno.EINVAL.number);
            return;
        }
        byte[] bytes = new byte[(int) length];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) values.getInt((int) offset + i);
        }
        write(context, bytes, handle, err);
    }

    private static void write(OperatorContext context, byte[] bytes, long handle, IntRef err) {
        err.setInt(FileTable.of(context).use(handle, file -> {
            file.write(bytes, 0, bytes.length);
            return 0;
        }));
    }
}
