/** The embedded host, which runs an application's processing elements as threads of this JVM, and its command line. */
@NullMarked
package dev.splc.runtime.host;

import org.jspecify.annotations.NullMarked;
