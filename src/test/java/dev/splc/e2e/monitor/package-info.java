/** Progress, statistics and the console of a running application. */
@NullMarked
package dev.splc.e2e.monitor;

import org.jspecify.annotations.NullMarked;
