/** The operator TCPSink. */
@NullMarked
package dev.splc.stdlib.adapter.tcpsink;

import org.jspecify.annotations.NullMarked;
