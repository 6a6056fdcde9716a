/** The CharacterTransform operator. */
@NullMarked
package dev.splc.stdlib.utility.charactertransform;

import org.jspecify.annotations.NullMarked;
