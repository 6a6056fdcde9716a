/** What the models and generators of several utility operators have in common. */
@NullMarked
package dev.splc.stdlib.utility.common;

import org.jspecify.annotations.NullMarked;
