package dev.splc.frontend.graph;

import dev.splc.frontend.ir.SplFunctionBody;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A checked application.
 *
 * @param mainComposite its qualified name
 * @param operators in source order, with composites expanded in place; an operator's index is its position here
 * @param composites for the outside-in name of each composite instance, outer ones first, the composite's qualified name
 * @param functions the SPL functions that the operators can reach
 * @param settings the main composite's config options
 * @param floatDivisionByZeroFails whether it is an error, as in the 2009 dialect, instead of giving infinity or NaN
 */
public record Program(
        String mainComposite,
        List<OperatorInstance> operators,
        Map<String, String> composites,
        List<SplFunctionBody> functions,
        List<SharedDefinition> sharedVariables,
        List<SubmissionParameter> submissionParameters,
        List<Partition> partitions,
        Plan plan,
        Map<String, Setting> settings,
        boolean floatDivisionByZeroFails) {

    /** The indices of the operators that are fused into one class, of which each channel has an instance. */
    public record Partition(List<Integer> operators) {}

    /**
     * A value that the user gives when starting the application.
     *
     * @param composite the qualified name of the composite that asks for it
     * @param defaults null if it is required; one element unless it is a list
     */
    public record SubmissionParameter(
            String composite,
            String name,
            boolean isList,
            @Nullable List<String> defaults) {
        public String qualifiedName() {
            return composite + "." + name;
        }
    }
}
