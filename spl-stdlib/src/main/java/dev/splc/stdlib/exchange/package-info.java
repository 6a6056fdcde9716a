/** Carries streams between the jobs of an instance. Each Import listens on a Unix domain socket, and each Export dials all of them. */
@NullMarked
package dev.splc.stdlib.exchange;

import org.jspecify.annotations.NullMarked;
