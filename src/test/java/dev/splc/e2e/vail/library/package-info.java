/** VAIL's built-in procedures, its HTTP server, PROCESSED BY and its sources. */
@NullMarked
package dev.splc.e2e.vail.library;

import org.jspecify.annotations.NullMarked;
