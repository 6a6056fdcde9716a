/** Runs JDBCRun's statements, in batches and transactions that follow the checkpoints. */
@NullMarked
package dev.splc.jdbc.run;

import org.jspecify.annotations.NullMarked;
