/** The web console of a running application: a page, the JSON that it polls, and metrics for Prometheus. */
@NullMarked
package dev.splc.runtime.console;

import org.jspecify.annotations.NullMarked;
