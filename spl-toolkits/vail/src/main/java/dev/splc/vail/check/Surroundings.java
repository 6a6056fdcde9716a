package dev.splc.vail.check;

import dev.splc.vail.resource.Catalog;
import java.util.Set;

/**
 * What exists besides the text that is checked.
 *
 * @param procedures the qualified names of those that are compiled already
 * @param isOpen whether a name that is unknown now may exist by the time it is used, whatever the text itself creates
 */
public record Surroundings(Catalog catalog, Set<String> procedures, boolean isOpen) {}
