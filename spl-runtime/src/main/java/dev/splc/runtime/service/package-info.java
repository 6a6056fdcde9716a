/** What the clients of outside services share: bounded retries, message payloads and files of settings. */
@NullMarked
package dev.splc.runtime.service;

import org.jspecify.annotations.NullMarked;
