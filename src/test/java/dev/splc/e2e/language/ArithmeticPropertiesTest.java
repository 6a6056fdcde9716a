package dev.splc.e2e.language;

import static org.assertj.core.api.Assertions.assertThat;

import dev.splc.e2e.harness.Spl;
import dev.splc.frontend.type.Primitive;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** Each try compiles one batch of random expressions. */
class ArithmeticPropertiesTest {
    private static final int EXPRESSIONS_PER_TYPE = 25;

    @Property(tries = 4, seed = "20091104", shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
    void foldedAndUnfoldedExpressionsAgreeWithExactArithmetic(@ForAll long seed) {
        RandomArithmetic random = new RandomArithmetic(seed);
        List<RandomArithmetic.Check> checks = new ArrayList<>();
        for (Primitive type : RandomArithmetic.REAL_TYPES) {
            for (int i = 0; i < EXPRESSIONS_PER_TYPE; i++) {
                checks.add(random.check(type));
            }
        }
        verify(checks);
    }

    /** The parts are small integers, so that every width computes them exactly. */
    @Property(tries = 1, seed = "20091104", shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
    void complexArithmeticAgreesWithGaussianIntegers(@ForAll long seed) {
        Random random = new Random(seed);
        List<RandomArithmetic.Check> checks = new ArrayList<>();
        for (String type : List.of("complex32", "complex64", "complex128")) {
            for (int i = 0; i < EXPRESSIONS_PER_TYPE; i++) {
                int[] n = random.ints(6, -99, 100).toArray();
                String a = "((%s)\"(%d,%d)\")".formatted(type, n[0], n[1]);
                String b = "((%s)\"(%d,%d)\")".formatted(type, n[2], n[3]);
                String c = "((%s)\"(%d,%d)\")".formatted(type, n[4], n[5]);
                String expected = "(complex64)[%d, %d]"
                        .formatted(n[0] * n[2] - n[1] * n[3] + n[4] + n[0], n[0] * n[3] + n[1] * n[2] + n[5] + n[1]);
                String print = "println((complex64)(%1$s * %2$s + %3$s - (-%1$s)) == %4$s);";
                checks.add(new RandomArithmetic.Check(
                        "{ mutable %s a = %s, b = %s, c = %s; ".formatted(type, a, b, c)
                                + print.formatted(a, b, c, expected)
                                + print.formatted("a", "b", "c", expected) + " }",
                        "true"));
            }
        }
        verify(checks);
    }

    private static void verify(List<RandomArithmetic.Check> checks) {
        List<String> lines = Spl.statements(
                        checks.stream().map(RandomArithmetic.Check::statements).collect(Collectors.joining("\n")))
                .run()
                .lines();
        assertThat(lines).hasSize(2 * checks.size());
        for (int i = 0; i < checks.size(); i++) {
            RandomArithmetic.Check check = checks.get(i);
            assertThat(lines.subList(2 * i, 2 * i + 2))
                    .as("%s", check.statements())
                    .containsOnly(check.expected());
        }
    }
}
