package dev.splc.stdlib.format.io;

import dev.splc.runtime.SplException;
import dev.splc.runtime.value.RString;
import java.io.EOFException;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;

/** Words for failures of input and output. */
public final class IoErrors {
    private IoErrors() {}

    /** The cause alone, without the file's name. */
    public static String reason(IOException failure) {
        String message = failure.getMessage();
        if (failure instanceof NoSuchFileException) {
            return "No such file or directory";
        }
        if (failure instanceof AccessDeniedException) {
            return "Permission denied";
        }
        if (failure instanceof NotDirectoryException) {
            return "Not a directory";
        }
        if (failure instanceof FileSystemException system && system.getReason() != null) {
            return system.getReason();
        }
        if (message == null) {
            return failure instanceof EOFException ? "the data ends too early" : "input or output failed";
        }
        if (failure instanceof FileNotFoundException && message.endsWith(")")) {
            return message.substring(message.lastIndexOf('(') + 1, message.length() - 1);
        }
        return message;
    }

    public static SplException cannot(String action, Object subject, IOException failure) {
        return new SplException("cannot " + action + " " + subject + ": " + reason(failure), failure);
    }

    /** The directory that a parameter names, which must exist. */
    public static Path existingDirectory(AdapterHost host, String parameter, RString name) {
        Path directory = host.resolve(name.toString());
        if (!Files.isDirectory(directory)) {
            throw new SplException(parameter + " names " + directory + ", which is not a directory");
        }
        return directory;
    }
}
