package dev.splc.frontend;

import dev.splc.frontend.model.OperatorModel;
import dev.splc.frontend.source.SourceFile;
import java.util.List;
import java.util.Map;

/**
 * What toolkits add to a program's own sources.
 *
 * @param functionClasses classes with {@code SplFunction} methods
 * @param sources SPL files, whose composites and functions are checked only where the application uses them
 * @param omitted for the qualified name of an operator that is knowingly absent, the reason
 */
public record Library(
        List<OperatorModel> operators,
        List<Class<?>> functionClasses,
        List<SourceFile> sources,
        Map<String, String> omitted) {}
