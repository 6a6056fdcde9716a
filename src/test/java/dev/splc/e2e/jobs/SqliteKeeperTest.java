package dev.splc.e2e.jobs;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.List;

class SqliteKeeperTest extends KeeperContract {
    @Override
    List<String> flags() {
        return List.of();
    }

    @Override
    Connection connect() throws SQLException {
        return DriverManager.getConnection("jdbc:sqlite:" + folder.resolve("instance/state/keeper.db"));
    }
}
