package dev.splc.runtime.keeper;

import dev.splc.runtime.CarriesLibrary;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.sqlite.JDBC;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteErrorCode;

/** A database file in the instance folder. A job is alive while it holds the lock on a file of its own. */
@CarriesLibrary(JDBC.class)
final class SqliteDatabase extends Database {
    /** Closing any channel to a file drops this process's lock on it, so jobs of this process are never probed. */
    private static final Set<Long> JOBS_OF_THIS_PROCESS = ConcurrentHashMap.newKeySet();

    private static final int BUSY_MILLIS = 1000;

    private final Path folder;
    private @Nullable FileChannel lifeSign;

    SqliteDatabase(Path folder) {
        this.folder = folder;
    }

    @Override
    Connection connect() throws SQLException, IOException {
        // Where the driver finds SLF4J without a provider, that would complain on standard error.
        System.getProperties().putIfAbsent("slf4j.internal.verbosity", "ERROR");
        JOBS_OF_THIS_PROCESS.add(job);
        lifeSign = FileChannel.open(lockFile(job), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        lifeSign.lock();
        SQLiteConfig config = new SQLiteConfig();
        config.setBusyTimeout(BUSY_MILLIS);
        config.setJournalMode(SQLiteConfig.JournalMode.WAL);
        config.setSynchronous(SQLiteConfig.SynchronousMode.NORMAL);
        // Jobs that switch a new file to WAL at once can be refused without any wait.
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(30);
        while (true) {
            try {
                return config.createConnection("jdbc:sqlite:" + file().toUri());
            } catch (SQLException e) {
                if (!isBusy(e) || System.nanoTime() > deadline) {
                    throw e;
                }
            }
        }
    }

    @Override
    boolean tryBegin() throws SQLException {
        try {
            execute("BEGIN IMMEDIATE");
            return true;
        } catch (SQLException e) {
            if (isBusy(e)) {
                return false;
            }
            throw e;
        }
    }

    private static boolean isBusy(SQLException e) {
        return e.getErrorCode() == SQLiteErrorCode.SQLITE_BUSY.code;
    }

    @Override
    boolean isAlive(long other) throws IOException {
        if (JOBS_OF_THIS_PROCESS.contains(other)) {
            return true;
        }
        try (FileChannel sign =
                FileChannel.open(lockFile(other), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            if (sign.tryLock() == null) {
                return true;
            }
        }
        Files.deleteIfExists(lockFile(other));
        return false;
    }

    @Override
    String place() {
        return file().toString();
    }

    private Path file() {
        return folder.resolve("keeper.db");
    }

    private Path lockFile(long owner) {
        return folder.resolve(Long.toHexString(owner) + ".lock");
    }

    @Override
    public void close() throws SQLException, IOException {
        try (FileChannel sign = lifeSign) {
            super.close();
            if (sign != null) {
                Files.deleteIfExists(lockFile(job));
            }
        } finally {
            JOBS_OF_THIS_PROCESS.remove(job);
        }
    }
}
