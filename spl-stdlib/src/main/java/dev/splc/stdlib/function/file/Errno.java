package dev.splc.stdlib.function.file;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;

/** The Linux error numbers that file operations give, the same on every platform. */
public enum Errno {
    EPERM(1, "Operation not permitted"),
    ENOENT(2, "No such file or directory"),
    ESRCH(3, "No such process"),
    EINTR(4, "Interrupted system call"),
    EIO(5, "Input/output error"),
    ENXIO(6, "No such device or address"),
    E2BIG(7, "Argument list too long"),
    ENOEXEC(8, "Exec format error"),
    EBADF(9, "Bad file descriptor"),
    ECHILD(10, "No child processes"),
    EAGAIN(11, "Resource temporarily unavailable"),
    ENOMEM(12, "Cannot allocate memory"),
    EACCES(13, "Permission denied"),
    EFAULT(14, "Bad address"),
    ENOTBLK(15, "Block device required"),
    EBUSY(16, "Device or resource busy"),
    EEXIST(17, "File exists"),
    EXDEV(18, "Invalid cross-device link"),
    ENODEV(19, "No such device"),
    ENOTDIR(20, "Not a directory"),
    EISDIR(21, "Is a directory"),
    EINVAL(22, "Invalid argument"),
    ENFILE(23, "Too many open files in system"),
    EMFILE(24, "Too many open files"),
    ENOTTY(25, "Inappropriate ioctl for device"),
    ETXTBSY(26, "Text file busy"),
    EFBIG(27, "File too large"),
    ENOSPC(28, "No space left on device"),
    ESPIPE(29, "Illegal seek"),
    EROFS(30, "Read-only file system"),
    EMLINK(31, "Too many links"),
    EPIPE(32, "Broken pipe"),
    EDOM(33, "Numerical argument out of domain"),
    ERANGE(34, "Numerical result out of range"),
    ENAMETOOLONG(36, "File name too long"),
    ENOTEMPTY(39, "Directory not empty"),
    ELOOP(40, "Too many levels of symbolic links"),
    EOVERFLOW(75, "Value too large for defined data type"),
    ESTALE(116, "Stale file handle"),
    EDQUOT(122, "Disk quota exceeded");

    /** What {@code err} holds at the end of a file. */
    static final int END_OF_FILE = -1;

    final int number;
    private final String description;

    Errno(int number, String description) {
        this.number = number;
        this.description = description;
    }

    public static String describe(int number) {
        for (Errno errno : values()) {
            if (errno.number == number) {
                return errno.description;
            }
        }
        return number == 0 ? "Success" : "Unknown error " + number;
    }

    IOException exception() {
        return new IOException(description);
    }

    /** Java keeps only the exception's class or the system's description of an error, so the number is found from those. */
    static Errno of(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return ENOENT;
        } else if (failure instanceof AccessDeniedException) {
            return EACCES;
        } else if (failure instanceof FileAlreadyExistsException) {
            return EEXIST;
        } else if (failure instanceof DirectoryNotEmptyException) {
            return ENOTEMPTY;
        } else if (failure instanceof NotDirectoryException) {
            return ENOTDIR;
        }
        String message = String.valueOf(failure.getMessage());
        Errno found = EIO;
        int foundAt = -1;
        for (Errno errno : values()) {
            // The description follows the file's name, which may itself look like one.
            int at = message.lastIndexOf(errno.description);
            if (at > foundAt) {
                found = errno;
                foundAt = at;
            }
        }
        return found;
    }
}
