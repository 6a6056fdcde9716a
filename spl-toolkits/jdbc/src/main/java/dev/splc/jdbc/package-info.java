/** The JDBC toolkit's registration, and the model and generator of JDBCRun. They run in the compiler. */
@NullMarked
package dev.splc.jdbc;

import org.jspecify.annotations.NullMarked;
