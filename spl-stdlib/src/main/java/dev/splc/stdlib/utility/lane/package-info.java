/** The queue in front of an output port that has a thread of its own, as in Delay and ThreadedSplit. */
@NullMarked
package dev.splc.stdlib.utility.lane;

import org.jspecify.annotations.NullMarked;
