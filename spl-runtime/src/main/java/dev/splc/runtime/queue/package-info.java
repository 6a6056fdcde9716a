/** The bounded queues that join processing elements and stand before threaded ports. */
@NullMarked
package dev.splc.runtime.queue;

import org.jspecify.annotations.NullMarked;
