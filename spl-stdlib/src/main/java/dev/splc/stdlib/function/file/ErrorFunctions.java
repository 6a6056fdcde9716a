package dev.splc.stdlib.function.file;

import dev.splc.runtime.SplFunction;
import dev.splc.runtime.SplNamespace;

/** Tests of the value that a file function left in {@code err}. */
@SplNamespace("spl.file")
public final class ErrorFunctions {
    private ErrorFunctions() {}

    @SplFunction(value = "boolean isEOF(int32 v)", doc = "Whether err means the end of the file.")
    public static boolean isEof(int error) {
        return error == Errno.END_OF_FILE;
    }

    @SplFunction(value = "boolean isEACCES(int32 v)", doc = "Whether err means: permission denied.")
    public static boolean isEacces(int error) {
        return error == Errno.EACCES.number;
    }

    @SplFunction(value = "boolean isEAGAIN(int32 v)", doc = "Whether err means: resource temporarily unavailable.")
    public static boolean isEagain(int error) {
        return error == Errno.EAGAIN.number;
    }

    @SplFunction(value = "boolean isEBADF(int32 v)", doc = "Whether err means: bad file descriptor.")
    public static boolean isEbadf(int error) {
        return error == Errno.EBADF.number;
    }

    @SplFunction(value = "boolean isEFAULT(int32 v)", doc = "Whether err means: bad address.")
    public static boolean isEfault(int error) {
        return error == Errno.EFAULT.number;
    }

    @SplFunction(value = "boolean isEFBIG(int32 v)", doc = "Whether err means: file too large.")
    public static boolean isEfbig(int error) {
        return error == Errno.EFBIG.number;
    }

    @SplFunction(value = "boolean isEINTR(int32 v)", doc = "Whether err means: interrupted system call.")
    public static boolean isEintr(int error) {
        return error == Errno.EINTR.number;
    }

    @SplFunction(value = "boolean isEINVAL(int32 v)", doc = "Whether err means: invalid argument.")
    public static boolean isEinval(int error) {
        return error == Errno.EINVAL.number;
    }

    @SplFunction(value = "boolean isEIO(int32 v)", doc = "Whether err means: input/output error.")
    public static boolean isEio(int error) {
        return error == Errno.EIO.number;
    }

    @SplFunction(value = "boolean isEISDIR(int32 v)", doc = "Whether err means: is a directory.")
    public static boolean isEisdir(int error) {
        return error == Errno.EISDIR.number;
    }

    @SplFunction(value = "boolean isELOOP(int32 v)", doc = "Whether err means: too many levels of symbolic links.")
    public static boolean isEloop(int error) {
        return error == Errno.ELOOP.number;
    }

    @SplFunction(value = "boolean isEMFILE(int32 v)", doc = "Whether err means: too many open files.")
    public static boolean isEmfile(int error) {
        return error == Errno.EMFILE.number;
    }

    @SplFunction(value = "boolean isENAMETOOLONG(int32 v)", doc = "Whether err means: file name too long.")
    public static boolean isEnametoolong(int error) {
        return error == Errno.ENAMETOOLONG.number;
    }

    @SplFunction(value = "boolean isENFILE(int32 v)", doc = "Whether err means: too many open files in system.")
    public static boolean isEnfile(int error) {
        return error == Errno.ENFILE.number;
    }

    @SplFunction(value = "boolean isENODEV(int32 v)", doc = "Whether err means: no such device.")
    public static boolean isEnodev(int error) {
        return error == Errno.ENODEV.number;
    }

    @SplFunction(value = "boolean isENOENT(int32 v)", doc = "Whether err means: no such file or directory.")
    public static boolean isEnoent(int error) {
        return error == Errno.ENOENT.number;
    }

    @SplFunction(value = "boolean isENOMEM(int32 v)", doc = "Whether err means: cannot allocate memory.")
    public static boolean isEnomem(int error) {
        return error == Errno.ENOMEM.number;
    }

    @SplFunction(value = "boolean isENOSPC(int32 v)", doc = "Whether err means: no space left on device.")
    public static boolean isEnospc(int error) {
        return error == Errno.ENOSPC.number;
    }

    @SplFunction(value = "boolean isENOTDIR(int32 v)", doc = "Whether err means: not a directory.")
    public static boolean isEnotdir(int error) {
        return error == Errno.ENOTDIR.number;
    }

    @SplFunction(value = "boolean isENXIO(int32 v)", doc = "Whether err means: no such device or address.")
    public static boolean isEnxio(int error) {
        return error == Errno.ENXIO.number;
    }

    @SplFunction(
            value = "boolean isEOVERFLOW(int32 v)",
            doc = "Whether err means: value too large for defined data type.")
    public static boolean isEoverflow(int error) {
        return error == Errno.EOVERFLOW.number;
    }

    @SplFunction(value = "boolean isEPERM(int32 v)", doc = "Whether err means: operation not permitted.")
    public static boolean isEperm(int error) {
        return error == Errno.EPERM.number;
    }

    @SplFunction(value = "boolean isEPIPE(int32 v)", doc = "Whether err means: broken pipe.")
    public static boolean isEpipe(int error) {
        return error == Errno.EPIPE.number;
    }

    @SplFunction(value = "boolean isEROFS(int32 v)", doc = "Whether err means: read-only file system.")
    public static boolean isErofs(int error) {
        return error == Errno.EROFS.number;
    }

    @SplFunction(value = "boolean isESPIPE(int32 v)", doc = "Whether err means: illegal seek.")
    public static boolean isEspipe(int error) {
        return error == Errno.ESPIPE.number;
    }

    @SplFunction(value = "boolean isETXTBSY(int32 v)", doc = "Whether err means: text file busy.")
    public static boolean isEtxtbsy(int error) {
        return error == Errno.ETXTBSY.number;
    }

    @SplFunction(value = "boolean isEWOULDBLOCK(int32 v)", doc = "Whether err means: resource temporarily unavailable.")
    public static boolean isEwouldblock(int error) {
        return error == Errno.EAGAIN.number;
    }
}
