/** Import and Export: their models and generators. */
@NullMarked
package dev.splc.stdlib.adapter.jobs;

import org.jspecify.annotations.NullMarked;
