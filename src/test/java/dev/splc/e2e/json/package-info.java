/** The JSON toolkit: its format, operators and functions. */
package dev.splc.e2e.json;
