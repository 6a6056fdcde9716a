/** UEL, through {@code splc eval} and the operator. */
package dev.splc.e2e.uel;
