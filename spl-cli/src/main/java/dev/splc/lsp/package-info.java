/** The language server. It asks the checker what names mean, and resolves none itself. */
@NullMarked
package dev.splc.lsp;

import org.jspecify.annotations.NullMarked;
