package dev.splc.stdlib.function.file;

import dev.splc.runtime.SplException;
import dev.splc.runtime.SplFunction;
import dev.splc.runtime.SplNamespace;
import dev.splc.runtime.pe.OperatorContext;
import dev.splc.runtime.value.IntRef;
import dev.splc.runtime.value.LongRef;
import java.io.IOException;

/** Opens, positions, flushes and closes files. {@code err} gets 0 or an error number; nothing throws. */
@SplNamespace("spl.file")
public final class HandleFunctions {
    private static final int SEEK_SET = 0;
    private static final int SEEK_CUR = 1;
    private static final int SEEK_END = 2;
    private static final int FAILED = -1;

    private HandleFunctions() {}

    @SplFunction(
            value = "stateful uint64 fopen(rstring filename, rstring mode, mutable int32 err)",
            doc = "Opens a file, relative to the working directory, with a C mode such as r, w or a+; 0 on failure.")
    @SplFunction("stateful uint64 fopen(ustring filename, ustring mode, mutable int32 err)")
    public static long fopen(OperatorContext context, Object name, Object mode, IntRef err) {
        try {
            OpenFile file = OpenFile.open(FileTable.path(name), mode.toString());
            err.setInt(0);
            return FileTable.of(context).add(file);
        } catch (IOException e) {
            err.setInt(Errno.of(e).number);
            return 0;
        }
    }

    @SplFunction(
            value = "stateful int32 fclose(uint64 file, mutable int32 err)",
            doc = "Flushes and closes a file; 0, or -1 on failure.")
    public static int fclose(OperatorContext context, long handle, IntRef err) {
        return status(FileTable.of(context).close(handle), err);
    }

    @SplFunction(
            value = "stateful int32 fflush(uint64 file, mutable int32 err)",
            doc = "Flushes a file or, for handle 0, all files and standard output; 0, or -1 on failure.")
    public static int fflush(OperatorContext context, long handle, IntRef err) {
        if (handle != 0) {
            return status(FileTable.of(context).flush(handle), err);
        }
        context.standardOutput().flush();
        return status(FileTable.of(context).flushAll(), err);
    }

    @SplFunction(
            value = "stateful boolean feof(uint64 file)",
            doc = "Whether a read has met the end of the file; also true if the handle is not open.")
    public static boolean feof(OperatorContext context, long handle) {
        return FileTable.of(context).use(handle, file -> file.reachedEnd() ? Errno.END_OF_FILE : 0) != 0;
    }

    @SplFunction(
            value = "stateful void clearerr(uint64 file)",
            doc = "Makes feof false again, to read on in a file that has grown.")
    public static void clearerr(OperatorContext context, long handle) {
        require("clearerr", handle, FileTable.of(context).use(handle, file -> {
            file.forgetEnd();
            return 0;
        }));
    }

    @SplFunction(
            value = "stateful void fseek(uint64 file, int64 offset, int32 whence, mutable int32 err)",
            doc = "Moves to an offset from optSEEK_SET(), optSEEK_CUR() or optSEEK_END().")
    public static void fseek(OperatorContext context, long handle, long offset, int whence, IntRef err) {
        err.setInt(FileTable.of(context).use(handle, file -> {
            file.seek(offset
                    + switch (whence) {
                        case SEEK_SET -> 0;
                        case SEEK_CUR -> file.position();
                        case SEEK_END -> file.size();
                        default -> throw Errno.EINVAL.exception();
                    });
            return 0;
        }));
    }

    @SplFunction(
            value = "stateful void rewind(uint64 file)",
            doc = "Moves to the start of the file; a failure ends the run.")
    public static void rewind(OperatorContext context, long handle) {
        IntRef err = new IntRef();
        fseek(context, handle, 0, SEEK_SET, err);
        require("rewind", handle, err.getInt());
    }

    @SplFunction(
            value = "stateful int64 ftell(uint64 file, mutable int32 err)",
            doc = "The position in the file, or -1 on failure.")
    public static long ftell(OperatorContext context, long handle, IntRef err) {
        LongRef position = new LongRef(FAILED);
        err.setInt(FileTable.of(context).use(handle, file -> {
            position.setLong(file.position());
            return 0;
        }));
        return position.getLong();
    }

    @SplFunction(value = "int32 optSEEK_SET()", doc = "For fseek: from the start.")
    public static int seekSet() {
        return SEEK_SET;
    }

    @SplFunction(value = "int32 optSEEK_CUR()", doc = "For fseek: from the current position.")
    public static int seekCurrent() {
        return SEEK_CUR;
    }

    @SplFunction(value = "int32 optSEEK_END()", doc = "For fseek: from the end.")
    public static int seekEnd() {
        return SEEK_END;
    }

    private static int status(int error, IntRef err) {
        err.setInt(error);
        return error == 0 ? 0 : FAILED;
    }

    /** For the functions that have no {@code err} to report through. */
    private static void require(String function, long handle, int error) {
        if (error != 0) {
            throw new SplException(function + " failed on the file handle " + Long.toUnsignedString(handle) + ": "
                    + Errno.describe(error));
        }
    }
}
