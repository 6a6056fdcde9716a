/**
 * Instances in SQLite or PostgreSQL. Each is one row, with a row in an index table for each value in it, so that every
 * property at any depth is indexed, and neither a name nor a value of the program is ever part of the text of SQL.
 */
@NullMarked
package dev.splc.vail.data.sql;

import org.jspecify.annotations.NullMarked;
