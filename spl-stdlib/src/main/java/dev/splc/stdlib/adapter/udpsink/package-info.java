/** The operator UDPSink. */
@NullMarked
package dev.splc.stdlib.adapter.udpsink;

import org.jspecify.annotations.NullMarked;
