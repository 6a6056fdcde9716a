/** JDBCRun on SQLite and PostgreSQL. */
package dev.splc.e2e.jdbc;
