/** The extension points for guest languages, tried with a toy language. */
package dev.splc.e2e.guest;
