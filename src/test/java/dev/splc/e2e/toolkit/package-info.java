/** Users' own toolkits: lookup, Java functions and operators, jars and mixed mode. */
@NullMarked
package dev.splc.e2e.toolkit;

import org.jspecify.annotations.NullMarked;
