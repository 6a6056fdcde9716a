package dev.splc.codegen.spi;

import dev.splc.runtime.PublicApi;
import dev.splc.runtime.pe.Flag;
import java.util.List;

/** A language other than SPL that a toolkit compiles. Making one must load no parser. */
@PublicApi
public interface GuestLanguage {
    /** For messages. */
    String name();

    /** Of its files, with the dot. */
    String extension();

    /** A language whose files, or folders of them, are applications without any SPL. */
    interface Standalone extends GuestLanguage {
        /** SPL with a composite {@code Main} that invokes the language's operator. See {@link EventLines}. */
        String mainComposite(GuestLaunch launch);

        /** Their values come in the {@link GuestLaunch}. */
        default List<Flag> compileFlags() {
            return List.of();
        }

        /** Those besides {@code --events}. Their values come from {@code OperatorContext.runFlag}. */
        default List<Flag> runFlags() {
            return List.of();
        }

        /** Whether a run without {@code --events} is wrong usage. */
        default boolean needsEvents() {
            return true;
        }

        /** Whether the files of a folder refer to each other, so that an editor must check them together. */
        default boolean spansFolder() {
            return false;
        }
    }

    /** A language whose expressions {@code splc eval} takes. */
    interface Evaluable extends GuestLanguage {
        /** The flag that chooses it, with its two dashes. */
        String evalFlag();

        /** SPL with a composite {@code Main} that prints the values. */
        String evalComposite(List<String> expressions);
    }
}
