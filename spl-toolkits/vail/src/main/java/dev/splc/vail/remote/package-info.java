/** An application as a node among others: the HTTP server of {@code --listen}, and the client of PROCESSED BY. */
@NullMarked
package dev.splc.vail.remote;

import org.jspecify.annotations.NullMarked;
