/** Tests that compile and run VAIL. */
@NullMarked
package dev.splc.e2e.vail;

import org.jspecify.annotations.NullMarked;
