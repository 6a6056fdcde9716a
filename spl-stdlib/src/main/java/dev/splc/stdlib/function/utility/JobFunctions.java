package dev.splc.stdlib.function.utility;

import dev.splc.runtime.SplFunction;
import dev.splc.runtime.SplNamespace;
import dev.splc.runtime.collection.SplMap;
import dev.splc.runtime.pe.OperatorContext;
import dev.splc.runtime.value.IntRef;
import dev.splc.runtime.value.RString;

/** Who is running. An application runs standalone, as job 0, with no instance to hold configurations. */
@SplNamespace("spl.utility")
public final class JobFunctions {
    private static final int NO_SUCH_CONFIGURATION = -1;

    private JobFunctions() {}

    @SplFunction(value = "rstring getThisOperatorName()", doc = "The full name of the calling operator.")
    public static RString operatorName(OperatorContext context) {
        return RString.of(context.name());
    }

    @SplFunction(
            value = "rstring getThisOperatorLogicalName()",
            doc = "The operator's name without a parallel channel.")
    public static RString logicalName(OperatorContext context) {
        return RString.of(context.logicalName());
    }

    @SplFunction(value = "rstring getApplicationName()", doc = "The qualified name of the main composite.")
    public static RString getApplicationName(OperatorContext context) {
        return RString.of(context.applicationName());
    }

    @SplFunction(value = "rstring dataDirectory()", doc = "The absolute path of the data directory.")
    public static RString dataDirectory(OperatorContext context) {
        return RString.of(context.dataDirectory().toString());
    }

    @SplFunction(value = "uint64 jobID()", doc = "The job's number: 0 in a standalone run.")
    @SplFunction(value = "uint64 PEID()", doc = "The processing element's number: 0 in a standalone run.")
    public static long standaloneId() {
        return 0;
    }

    @SplFunction(value = "rstring getJobName()", doc = "The application's name, an underscore and the job's number.")
    public static RString getJobName(OperatorContext context) {
        return RString.of(context.applicationName() + "_" + standaloneId());
    }

    @SplFunction(value = "rstring getJobGroup()", doc = "The job's group: default in a standalone run.")
    public static RString getJobGroup() {
        return RString.of("default");
    }

    @SplFunction(value = "rstring instanceID()", doc = "The instance's name: the user's name in a standalone run.")
    @SplFunction(value = "rstring domainID()", doc = "The domain's name: the user's name in a standalone run.")
    public static RString userName() {
        return RString.of(System.getProperty("user.name", ""));
    }

    @SplFunction(
            value =
                    "stateful int32 getApplicationConfiguration(mutable map<rstring, rstring> properties, rstring name)",
            doc = "Gives -1, not found: a standalone run has no application configurations.")
    public static int getApplicationConfiguration(SplMap<RString, RString> properties, RString name) {
        return NO_SUCH_CONFIGURATION;
    }

    @SplFunction(
            value = "stateful rstring getApplicationConfigurationProperty(rstring configName, rstring propertyName,"
                    + " rstring defaultValue)",
            doc = "Gives the default, or error -1: a standalone run has no application configurations.")
    public static RString getApplicationConfigurationProperty(
            RString configuration, RString property, RString fallback) {
        return fallback;
    }

    @SplFunction("stateful rstring getApplicationConfigurationProperty(rstring configName, rstring propertyName,"
            + " mutable int32 errorCode)")
    public static RString getApplicationConfigurationProperty(RString configuration, RString property, IntRef error) {
        error.setInt(NO_SUCH_CONFIGURATION);
        return RString.EMPTY;
    }
}
