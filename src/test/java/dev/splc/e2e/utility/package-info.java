/** End-to-end tests of the operators of spl.utility. */
package dev.splc.e2e.utility;
