/** Tests of processing elements, clocks, hosts and jars. */
@NullMarked
package dev.splc.e2e.host;

import org.jspecify.annotations.NullMarked;
