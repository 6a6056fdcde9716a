/** The state keeper: shared variables, mutexes and conditions that jobs have in common, in SQLite or PostgreSQL. */
@NullMarked
package dev.splc.runtime.keeper;

import org.jspecify.annotations.NullMarked;
