/** SELECT, INSERT, UPDATE, UPSERT and DELETE: their conditions, results, validation and events, over any table. */
@NullMarked
package dev.splc.vail.data;

import org.jspecify.annotations.NullMarked;
