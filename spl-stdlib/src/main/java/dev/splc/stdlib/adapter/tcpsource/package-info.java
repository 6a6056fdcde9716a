/** The operator TCPSource. */
@NullMarked
package dev.splc.stdlib.adapter.tcpsource;

import org.jspecify.annotations.NullMarked;
