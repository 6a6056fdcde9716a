package dev.splc.stdlib.function.utility;

import dev.splc.runtime.SplException;
import dev.splc.runtime.SplFunction;
import dev.splc.runtime.SplNamespace;
import dev.splc.runtime.value.BooleanRef;
import dev.splc.runtime.value.RString;
import dev.splc.stdlib.function.file.Errno;
import java.io.IOException;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.SecureRandom;

/** What the operating system knows: the environment, the machine's names, error texts and temporary files. */
@SplNamespace("spl.utility")
public final class SystemFunctions {
    private static final String PLACEHOLDER = "XXXXXX";
    private static final String NAME_CHARACTERS = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789";
    private static final int NAME_ATTEMPTS = 100;

    private SystemFunctions() {}

    @SplFunction(
            value = "stateful rstring getEnvironmentVariable(rstring name)",
            doc = "The value of an environment variable; if it is not set, the default or the empty string.")
    public static RString getEnvironmentVariable(RString name) {
        return getEnvironmentVariable(name, RString.EMPTY);
    }

    @SplFunction("stateful rstring getEnvironmentVariable(rstring name, rstring defaultValue)")
    public static RString getEnvironmentVariable(RString name, RString fallback) {
        String value = System.getenv(name.toString());
        return value == null ? fallback : RString.of(value);
    }

    @SplFunction("stateful rstring getEnvironmentVariable(rstring name, mutable boolean isSet)")
    public static RString getEnvironmentVariable(RString name, BooleanRef isSet) {
        isSet.setBoolean(System.getenv(name.toString()) != null);
        return getEnvironmentVariable(name);
    }

    @SplFunction(value = "stateful rstring getHostName()", doc = "This machine's name, with its domain if it has one.")
    @SplFunction(value = "stateful rstring getConfiguredHostName()", doc = "The same as getHostName.")
    public static RString getHostName() {
        return RString.of(localHost().getCanonicalHostName());
    }

    @SplFunction(value = "stateful rstring getShortHostName()", doc = "This machine's name without its domain.")
    public static RString getShortHostName() {
        return RString.of(localHost().getHostName().split("\\.", -1)[0]);
    }

    @SplFunction(value = "stateful rstring getIPAddress()", doc = "The address that this machine's name stands for.")
    public static RString getIpAddress() {
        return RString.of(localHost().getHostAddress());
    }

    @SplFunction(value = "rstring strerror(int32 errnum)", doc = "The description of an error number from spl.file.")
    public static RString strerror(int number) {
        return RString.of(Errno.describe(number));
    }

    @SplFunction(
            value = "stateful rstring mktemp(rstring templat)",
            doc =
                    "Creates a private file, with a name that fills in the final XXXXXX, and returns the name; empty on failure.")
    public static RString mktemp(RString template) {
        String text = template.toString();
        SecureRandom random = new SecureRandom();
        for (int attempt = 0; attempt < NAME_ATTEMPTS && text.endsWith(PLACEHOLDER); attempt++) {
            StringBuilder name = new StringBuilder(text);
            for (int at = name.length() - PLACEHOLDER.length(); at < name.length(); at++) {
                name.setCharAt(at, NAME_CHARACTERS.charAt(random.nextInt(NAME_CHARACTERS.length())));
            }
            try {
                createPrivate(Path.of(name.toString()));
                return RString.of(name.toString());
            } catch (IOException | InvalidPathException e) {
                if (!(e instanceof FileAlreadyExistsException)) {
                    break;
                }
            }
        }
        return RString.EMPTY;
    }

    private static void createPrivate(Path file) throws IOException {
        if (file.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            Files.createFile(file, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
        } else {
            Files.createFile(file);
        }
    }

    private static InetAddress localHost() {
        try {
            return InetAddress.getLocalHost();
        } catch (UnknownHostException e) {
            throw new SplException("this machine's name has no address: " + e.getMessage(), e);
        }
    }
}
