/** The holding back of a stream at the bidding of a control port, which Gate and Switch share. */
@NullMarked
package dev.splc.stdlib.utility.valve;

import org.jspecify.annotations.NullMarked;
