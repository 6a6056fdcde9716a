/** Profiles, and aggregates in calendar buckets. */
@NullMarked
package dev.splc.uel.runtime.state;

import org.jspecify.annotations.NullMarked;
