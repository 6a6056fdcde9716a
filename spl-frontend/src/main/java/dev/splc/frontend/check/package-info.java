/** What every part of the checker shares: its diagnostics, and how it goes on after one. */
@NullMarked
package dev.splc.frontend.check;

import org.jspecify.annotations.NullMarked;
