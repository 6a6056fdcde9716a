/** Finds a driver and keeps a connection up, without showing a password. */
@NullMarked
package dev.splc.jdbc.connect;

import org.jspecify.annotations.NullMarked;
