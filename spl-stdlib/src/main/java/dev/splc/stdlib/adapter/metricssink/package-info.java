/** The MetricsSink operator. */
@NullMarked
package dev.splc.stdlib.adapter.metricssink;

import org.jspecify.annotations.NullMarked;
