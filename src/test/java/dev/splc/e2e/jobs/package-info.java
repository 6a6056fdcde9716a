/** Import, Export and shared variables, within one job and between several. */
@NullMarked
package dev.splc.e2e.jobs;

import org.jspecify.annotations.NullMarked;
