package dev.splc.stdlib.function.file;

import dev.splc.runtime.SplException;
import dev.splc.runtime.SplFunction;
import dev.splc.runtime.SplNamespace;
import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.ByteOutput;
import dev.splc.runtime.binary.TruncatedDataException;
import dev.splc.runtime.collection.IntList;
import dev.splc.runtime.pe.LogLevel;
import dev.splc.runtime.pe.OperatorContext;
import dev.splc.runtime.text.TextReader;
import dev.splc.runtime.value.Blob;
import dev.splc.runtime.value.IntRef;
import dev.splc.runtime.value.RString;
import dev.splc.runtime.value.Ref;
import dev.splc.runtime.value.ValueType;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Reads from open files. {@code err} gets 0, an error number, or -1 if nothing was left to read. */
@SplNamespace("spl.file")
public final class ReadFunctions {
    /** With so many bytes after a value's text, more of the file cannot change how it reads. */
    private static final int LOOKAHEAD = 256;

    private ReadFunctions() {}

    @SplFunction(
            value = "stateful rstring freadLine(uint64 file, mutable int32 err)",
            doc = "The next line, without its line feed.")
    public static RString freadLine(OperatorContext context, long handle, IntRef err) {
        ByteOutput line = new ByteOutput();
        err.setInt(FileTable.of(context).use(handle, file -> {
            int next = file.read();
            for (; next >= 0 && next != '\n'; next = file.read()) {
                line.writeByte(next);
            }
            return next < 0 && line.size() == 0 ? Errno.END_OF_FILE : 0;
        }));
        return line.toRString();
    }

    @SplFunction(
            value = "stateful rstring freadToken(uint64 file, mutable int32 err)",
            doc = "The next word between white space.")
    public static RString freadToken(OperatorContext context, long handle, IntRef err) {
        ByteOutput word = new ByteOutput();
        err.setInt(FileTable.of(context).use(handle, file -> {
            skipWhiteSpace(file);
            while (file.peek() >= 0 && !isWhiteSpace(file.peek())) {
                word.writeByte(file.read());
            }
            return word.size() == 0 ? Errno.END_OF_FILE : 0;
        }));
        return word.toRString();
    }

    @SplFunction(
            value = "stateful uint64 fread(mutable list<uint8> res, uint64 file, uint64 length, mutable int32 err)",
            doc = "Replaces res by up to length bytes, and returns how many.")
    public static long fread(OperatorContext context, IntList bytes, long handle, long length, IntRef err) {
        bytes.clear();
        err.setInt(FileTable.of(context).use(handle, file -> {
            while (Long.compareUnsigned(bytes.size(), length) < 0 && file.peek() >= 0) {
                bytes.addInt(file.read());
            }
            return bytes.size() == 0 && length != 0 ? Errno.END_OF_FILE : 0;
        }));
        return bytes.size();
    }

    @SplFunction(
            value = "stateful void freadfile(mutable blob res, uint64 file, mutable int32 err)",
            doc = "Replaces res by the rest of the file.")
    public static void freadfile(OperatorContext context, Blob result, long handle, IntRef err) {
        err.setInt(FileTable.of(context).use(handle, file -> {
            ByteOutput all = new ByteOutput();
            while (file.peek() >= 0) {
                all.writeBytes(file.readAhead(), file.readPosition(), file.readLimit());
                file.advanceTo(file.readLimit());
            }
            result.assignFrom(Blob.owning(all.toBytes()));
            return 0;
        }));
    }

    @SplFunction(
            value = "<any T> stateful void freadTxt(mutable T res, uint64 file, mutable int32 err)",
            doc = "Reads a value in its canonical text; if it is malformed, err is EIO and the reason is traced.")
    public static <T extends @Nullable Object> void freadTxt(
            OperatorContext context, ValueType<T> type, Ref<T> result, long handle, IntRef err) {
        err.setInt(FileTable.of(context).use(handle, file -> {
            skipWhiteSpace(file);
            try {
                return file.peek() < 0 ? Errno.END_OF_FILE : readText(file, type, result);
            } catch (SplException e) {
                return malformed(context, file, e);
            }
        }));
    }

    @SplFunction(
            value = "<any T> stateful void freadBin(mutable T res, uint64 file, mutable int32 err)",
            doc =
                    "Reads a value in its binary form; if it is malformed or cut short, err is EIO and the reason is traced.")
    public static <T extends @Nullable Object> void freadBin(
            OperatorContext context, ValueType<T> type, Ref<T> result, long handle, IntRef err) {
        err.setInt(FileTable.of(context).use(handle, file -> {
            try {
                return file.peek() < 0 ? Errno.END_OF_FILE : readBinary(file, type, result);
            } catch (SplException e) {
                return malformed(context, file, e);
            }
        }));
    }

    /** A value's length is known only once it is read, so one that nears the end of the buffer is read again with more. */
    private static <T extends @Nullable Object> int readText(OpenFile file, ValueType<T> type, Ref<T> result)
            throws IOException {
        boolean moreMayCome = true;
        while (true) {
            TextReader in = new TextReader(file.readAhead(), file.readPosition(), file.readLimit());
            in.allowNonFinite(true);
            try {
                T value = type.read(in);
                if (!moreMayCome || isSettled(file, in.position())) {
                    file.advanceTo(in.position());
                    result.set(value);
                    return 0;
                }
            } catch (SplException e) {
                if (!moreMayCome || isSettled(file, in.position())) {
                    // Moving on keeps a loop that ignores the error from reading the same text for ever.
                    file.advanceTo(Math.max(file.readPosition() + 1, in.position()));
                    throw e;
                }
            }
            moreMayCome = file.readMore();
        }
    }

    private static boolean isSettled(OpenFile file, int position) {
        for (int at = position; at < file.readLimit(); at++) {
            if (file.readAhead()[at] == '\n' || at - position == LOOKAHEAD) {
                return true;
            }
        }
        return false;
    }

    private static <T extends @Nullable Object> int readBinary(OpenFile file, ValueType<T> type, Ref<T> result)
            throws IOException {
        while (true) {
            BinaryReader in = new BinaryReader(file.readAhead(), file.readPosition(), file.readLimit());
            try {
                T value = type.decode(in);
                file.advanceTo(in.position());
                result.set(value);
                return 0;
            } catch (TruncatedDataException e) {
                if (!file.readMore()) {
                    file.advanceTo(file.readLimit());
                    throw e;
                }
            } catch (SplException e) {
                file.advanceTo(in.position());
                throw e;
            }
        }
    }

    private static int malformed(OperatorContext context, OpenFile file, SplException reason) {
        context.trace(LogLevel.ERROR, file.path() + ": " + reason.getMessage());
        return Errno.EIO.number;
    }

    private static void skipWhiteSpace(OpenFile file) throws IOException {
        while (isWhiteSpace(file.peek())) {
            file.read();
        }
    }

    private static boolean isWhiteSpace(int code) {
        return code == ' ' || (code >= '\t' && code <= '\r');
    }
}
