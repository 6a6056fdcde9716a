/** What makes the tasks of a job start, stop and print as one run: requests to a coordinator in the JobManager. */
@NullMarked
package dev.splc.flink.control;

import org.jspecify.annotations.NullMarked;
