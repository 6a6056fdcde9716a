/** Tests of windows, of Aggregate, Sort and Join, and of event time. */
@NullMarked
package dev.splc.e2e.window;

import org.jspecify.annotations.NullMarked;
