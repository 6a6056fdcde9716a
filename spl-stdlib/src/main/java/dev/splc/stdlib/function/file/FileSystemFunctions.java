package dev.splc.stdlib.function.file;

import dev.splc.runtime.SplFunction;
import dev.splc.runtime.SplNamespace;
import dev.splc.runtime.pe.OperatorContext;
import dev.splc.runtime.time.Timestamp;
import dev.splc.runtime.value.IntRef;
import dev.splc.runtime.value.LongRef;
import dev.splc.runtime.value.RString;
import dev.splc.runtime.value.Ref;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.util.Set;

/** Asks about, creates and removes files by name. */
@SplNamespace("spl.file")
public final class FileSystemFunctions {
    private static final String NUMBER = " what, mutable uint64 result, mutable int32 err)";
    private static final String TIME = " what, mutable timestamp result, mutable int32 err)";
    private static final int STAT_BLOCK = 512;

    private FileSystemFunctions() {}

    private interface Task {
        void run() throws IOException;
    }

    @SplFunction(
            value = "stateful void fstat(rstring file, rstring" + NUMBER,
            doc =
                    "Reads a file's dev, rdev, ino, nlink, mode, size, uid, gid, blksize or blocks, or its atime, ctime or mtime.")
    @SplFunction("stateful void fstat(ustring file, ustring" + NUMBER)
    public static void numberByName(Object name, Object what, LongRef result, IntRef err) {
        err.setInt(attempt(() -> result.setLong(number(FileTable.path(name), what.toString()))));
    }

    @SplFunction("stateful void fstat(rstring file, rstring" + TIME)
    @SplFunction("stateful void fstat(ustring file, ustring" + TIME)
    public static void timeByName(Object name, Object what, Ref<Timestamp> result, IntRef err) {
        err.setInt(attempt(() -> result.set(time(FileTable.path(name), what.toString()))));
    }

    @SplFunction("stateful void fstat(uint64 file, rstring" + NUMBER)
    @SplFunction("stateful void fstat(uint64 file, ustring" + NUMBER)
    public static void numberByHandle(OperatorContext context, long handle, Object what, LongRef result, IntRef err) {
        err.setInt(FileTable.of(context).use(handle, file -> {
            result.setLong(what.toString().equals("size") ? file.size() : number(file.path(), what.toString()));
            return 0;
        }));
    }

    @SplFunction("stateful void fstat(uint64 file, rstring" + TIME)
    @SplFunction("stateful void fstat(uint64 file, ustring" + TIME)
    public static void timeByHandle(
            OperatorContext context, long handle, Object what, Ref<Timestamp> result, IntRef err) {
        err.setInt(FileTable.of(context).use(handle, file -> {
            result.set(time(file.path(), what.toString()));
            return 0;
        }));
    }

    @SplFunction(
            value = "stateful void mkdir(rstring name, uint32 mode, mutable int32 err)",
            doc = "Creates one directory with the permissions in mode, less the umask.")
    public static void mkdir(RString name, int mode, IntRef err) {
        err.setInt(attempt(() -> {
            Path directory = FileTable.path(name);
            if (directory.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                Files.createDirectory(directory, PosixFilePermissions.asFileAttribute(permissions(mode)));
            } else {
                Files.createDirectory(directory);
            }
        }));
    }

    @SplFunction(
            value = "stateful void remove(rstring name, mutable int32 err)",
            doc = "Removes a file or an empty directory.")
    @SplFunction("stateful void remove(ustring name, mutable int32 err)")
    public static void remove(Object name, IntRef err) {
        err.setInt(attempt(() -> Files.delete(FileTable.path(name))));
    }

    private static Set<PosixFilePermission> permissions(int mode) {
        StringBuilder letters = new StringBuilder("rwxrwxrwx");
        for (int i = 0; i < letters.length(); i++) {
            if ((mode & (0400 >> i)) == 0) {
                letters.setCharAt(i, '-');
            }
        }
        return PosixFilePermissions.fromString(letters.toString());
    }

    private static long number(Path file, String what) throws IOException {
        return switch (what) {
            case "size" -> Files.size(file);
            case "dev", "rdev", "ino" -> (Long) attribute(file, "unix:" + what);
            case "nlink", "mode", "uid", "gid" -> Integer.toUnsignedLong((Integer) attribute(file, "unix:" + what));
            case "blksize" -> Files.getFileStore(file).getBlockSize();
            case "blocks" -> {
                // Java does not tell what is allocated, so this assumes a file without holes.
                long unit = number(file, "blksize");
                yield (Files.size(file) + unit - 1) / unit * unit / STAT_BLOCK;
            }
            default -> throw Errno.EINVAL.exception();
        };
    }

    private static Timestamp time(Path file, String what) throws IOException {
        String name =
                switch (what) {
                    case "atime" -> "lastAccessTime";
                    case "mtime" -> "lastModifiedTime";
                    case "ctime" -> "unix:ctime";
                    default -> throw Errno.EINVAL.exception();
                };
        Instant time = ((FileTime) attribute(file, name)).toInstant();
        return Timestamp.of(time.getEpochSecond(), time.getNano(), 0);
    }

    private static Object attribute(Path file, String name) throws IOException {
        try {
            return Files.getAttribute(file, name);
        } catch (UnsupportedOperationException notUnix) {
            throw Errno.EINVAL.exception();
        }
    }

    private static int attempt(Task task) {
        try {
            task.run();
            return 0;
        } catch (IOException e) {
            return Errno.of(e).number;
        }
    }
}
