package dev.splc.codegen;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;

/** Words I/O failures, several of which carry their reason only in their class. */
public final class FileProblems {
    private FileProblems() {}

    public static String describe(IOException failure) {
        String message = String.valueOf(failure.getMessage());
        if (failure instanceof AccessDeniedException) {
            return message + ": permission denied";
        }
        if (failure instanceof NoSuchFileException) {
            return message + ": no such file or folder";
        }
        return failure instanceof FileAlreadyExistsException ? message + ": a file is in the way" : message;
    }
}
