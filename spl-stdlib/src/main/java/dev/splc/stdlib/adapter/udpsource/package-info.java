/** The operator UDPSource. */
@NullMarked
package dev.splc.stdlib.adapter.udpsource;

import org.jspecify.annotations.NullMarked;
