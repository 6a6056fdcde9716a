package dev.splc.runtime.keeper;

import dev.splc.runtime.SplException;
import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import dev.splc.runtime.shared.SharedVariable;
import java.io.IOException;
import java.sql.ResultSet;
import java.sql.SQLException;

/** The row of one shared variable. The variable's cell is a cache of it, by revision. */
final class KeptVariable implements SharedVariable.Backing {
    private static final String THIS_ROW = " WHERE scope = ? AND name = ?";

    private static final String JOB_SCOPE = "(job) ";

    private final Keeper keeper;
    private final String scope;
    private final SharedVariable<?> variable;
    private final boolean eternal;

    /** Stays the same across a restore, so that the job recognises what it wrote in its earlier life. */
    private long writer;

    /** That of the value in the cell; 0 while nothing is stored. */
    private long revision;

    private long lastWriter;

    /** The revision after which only {@link #lastWriter} has written. */
    private long lastWriterSince;

    private record Head(String type, boolean eternal) {}

    private KeptVariable(Keeper keeper, String scope, SharedVariable<?> variable, boolean eternal, long writer) {
        this.keeper = keeper;
        this.scope = scope;
        this.variable = variable;
        this.eternal = eternal;
        this.writer = writer;
    }

    /** Makes the job a user of the variable. A transient value that no living job uses is forgotten first. */
    static KeptVariable join(Keeper keeper, String scope, SharedVariable<?> variable, boolean eternal) {
        return keeper.transact(database -> {
            KeptVariable kept = new KeptVariable(keeper, scope, variable, eternal, database.job);
            boolean inUse = kept.hasLivingUsers(database);
            for (Head head : database.query(
                    "SELECT type, eternal FROM splc_variable" + THIS_ROW,
                    row -> new Head(row.getString(1), row.getLong(2) != 0),
                    scope,
                    variable.name())) {
                if (inUse || head.eternal()) {
                    kept.requireSame(head, database);
                } else {
                    database.update("DELETE FROM splc_variable" + THIS_ROW, scope, variable.name());
                }
            }
            database.update("INSERT INTO splc_user VALUES (?, ?, ?)", scope, variable.name(), database.job);
            return kept;
        });
    }

    /** Joins in a scope of the job's own. No later job would meet such a row, so those of ended jobs go now. */
    static KeptVariable joinWithinJob(Keeper keeper, String jobId, SharedVariable<?> variable) {
        return keeper.transact(database -> {
            for (long job :
                    database.numbers("SELECT DISTINCT job FROM splc_user WHERE scope LIKE ?", JOB_SCOPE + "%")) {
                if (!database.isAlive(job)) {
                    database.update("DELETE FROM splc_user WHERE job = ?", job);
                }
            }
            database.update(
                    "DELETE FROM splc_variable WHERE scope LIKE ? AND eternal = 0 AND scope NOT IN (SELECT scope FROM splc_user)",
                    JOB_SCOPE + "%");
            return join(keeper, JOB_SCOPE + jobId, variable, false);
        });
    }

    private boolean hasLivingUsers(Database database) throws SQLException, IOException {
        boolean found = false;
        for (long job : database.numbers("SELECT job FROM splc_user" + THIS_ROW, scope, variable.name())) {
            if (database.isAlive(job)) {
                found = true;
            } else {
                database.update("DELETE FROM splc_user WHERE job = ?", job);
            }
        }
        return found;
    }

    private void requireSame(Head stored, Database database) {
        String subject = "the state keeper " + database.place() + " holds " + variable.name() + " of scope " + scope;
        if (!stored.type().equals(variable.typeName())) {
            throw new SplException(
                    subject + " as " + stored.type() + ", but this application declares " + variable.typeName());
        } else if (stored.eternal() != eternal) {
            throw new SplException(subject + " as " + lifetime(stored.eternal()) + ", but this application declares it "
                    + lifetime(eternal));
        }
    }

    private static String lifetime(boolean isEternal) {
        return isEternal ? "eternal" : "transient";
    }

    @Override
    public boolean load() {
        keeper.transact(database -> database.query(
                "SELECT revision, writer, writer_since, content FROM splc_variable" + THIS_ROW + " AND revision <> ?",
                this::adopt,
                scope,
                variable.name(),
                revision));
        return revision != 0;
    }

    private long adopt(ResultSet row) throws SQLException {
        try {
            variable.decode(row.getBytes(4));
        } catch (SplException e) {
            throw new SQLException("the value of " + variable.name() + " is damaged: " + e.getMessage(), e);
        }
        revision = row.getLong(1);
        lastWriter = row.getLong(2);
        lastWriterSince = row.getLong(3);
        return revision;
    }

    @Override
    public void storeAtExit() {
        keeper.storeAtCommit(this);
    }

    void store(Database database) throws SQLException {
        if (lastWriter != writer) {
            lastWriter = writer;
            lastWriterSince = revision;
        }
        database.update(
                "INSERT INTO splc_variable VALUES (?, ?, ?, ?, ?, ?, ?, ?) ON CONFLICT (scope, name) DO UPDATE SET"
                        + " revision = excluded.revision, writer = excluded.writer,"
                        + " writer_since = excluded.writer_since, content = excluded.content",
                scope,
                variable.name(),
                variable.typeName(),
                eternal ? 1 : 0,
                ++revision,
                writer,
                lastWriterSince,
                variable.encode());
    }

    @Override
    public void save(BinaryWriter out) {
        out.writeLong(writer);
        out.writeLong(revision);
    }

    @Override
    public boolean mayRestore(BinaryReader in) {
        long savedWriter = in.readLong();
        long savedRevision = in.readLong();
        load();
        boolean isNewRow = lastWriter == writer && lastWriterSince == 0;
        writer = savedWriter;
        return isNewRow || (lastWriter == savedWriter && lastWriterSince <= savedRevision);
    }
}
