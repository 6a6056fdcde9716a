/** Names: what they stand for, and where they are visible. */
@NullMarked
package dev.splc.frontend.check.scope;

import org.jspecify.annotations.NullMarked;
