/** Placement, queues, parallel regions, views, and surviving errors. */
@NullMarked
package dev.splc.e2e.parallel;

import org.jspecify.annotations.NullMarked;
