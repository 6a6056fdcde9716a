/** End-to-end tests of XMLParse. */
package dev.splc.e2e.xml;
