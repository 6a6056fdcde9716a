package dev.splc.testing;

import java.time.Duration;
import java.util.List;

/**
 * How one test went.
 *
 * @param detail why it failed, or which files were updated
 */
public record TestResult(String name, Verdict verdict, String detail, Duration duration) {
    /** What came of a test. */
    public enum Verdict {
        PASSED,
        UPDATED,
        FAILED
    }

    public boolean failed() {
        return verdict == Verdict.FAILED;
    }

    /** One line with the verdict, and the detail indented below it. */
    public String text() {
        String word =
                switch (verdict) {
                    case PASSED -> "ok      ";
                    case UPDATED -> "updated ";
                    case FAILED -> "FAILED  ";
                };
        return (word + name + "\n" + detail.indent(4)).stripTrailing();
    }

    public static String summary(List<TestResult> results) {
        long failed = results.stream().filter(TestResult::failed).count();
        long updated =
                results.stream().filter(each -> each.verdict == Verdict.UPDATED).count();
        return (results.size() - failed - updated) + " passed, " + (updated > 0 ? updated + " updated, " : "") + failed
                + " failed";
    }
}
