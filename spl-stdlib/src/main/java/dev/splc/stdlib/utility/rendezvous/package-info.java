/** The matching of one tuple from each input port, which Barrier and Pair share. */
@NullMarked
package dev.splc.stdlib.utility.rendezvous;

import org.jspecify.annotations.NullMarked;
