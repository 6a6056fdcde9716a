package dev.splc.e2e.toolkit;

import static dev.splc.e2e.toolkit.Fixtures.withJava;
import static org.assertj.core.api.Assertions.assertThat;

import dev.splc.e2e.harness.Spl;
import org.junit.jupiter.api.Test;

class JavaFunctionsTest {
    @Test
    void everyShapeOfSignatureIsCalled() {
        Spl program = Spl.statements("""
                        mutable int32 n = 1; t::bump(n); println(n);
                        mutable rstring s = "a"; t::reset(s); println(size([s]) + length(s));
                        mutable list<int32> v = [3]; t::push(v, 4); println(v);
                        println(t::head(v)); println(t::head([[1.5]])); println(t::total({"a": [1, 2], "b": [3]}));
                        println(t::orZero((optional<int64>)null)); println(t::x({x = 7})); printStringLn((rstring)t::where());
                        println(t::xs([{x = 1}, {x = 2}])); println(t::count({1, 2})); println(t::twin({y = 2u}));
                        """).file("T.spl", "namespace t; type Point = tuple<int32 x>;");
        withJava(program, "F", """
                public class F {
                  @SplFunction("void bump(mutable int32 n)") public static void bump(IntRef n) { n.set(n.get() + 1); }
                  @SplFunction("<any T> void reset(mutable T v)")
                  public static <T> void reset(ValueType<T> type, Ref<T> v) { v.set(type.defaultValue()); }
                  @SplFunction("void push(mutable list<int32>, int32)") public static void push(IntList v, int e) { v.add(e); }
                  @SplFunction("<any T> T head(list<T> v)")
                  public static <T> T head(ValueType<T> type, SplList<T> v) { return type.copy(v.get(0)); }
                  @SplFunction("int32 total(map<rstring, list<int32>> m)")
                  public static int total(SplMap<RString, IntList> m) { return m.get(RString.of("a")).size() + m.size(); }
                  @SplFunction("int64 orZero(optional<int64> v)") public static long orZero(Long v) { return v == null ? 0 : v; }
                  @SplFunction("int32 x(Point p)") public static int x(Tuple p) { return (Integer) p.get("x"); }
                  @SplFunction("int32 xs(list<Point> p)") public static int xs(ObjectList<? extends Tuple> p) { return p.size(); }
                  @SplFunction("<collection C> int32 count(C c)") public static int count(SplCollection c) { return c.size(); }
                  @SplFunction("<tuple T> T twin(T t)") public static Tuple twin(Tuple t) { return t.copy(); }
                  @SplFunction("ustring where()") public static String where(OperatorContext c) { return c.name(); }
                }""");
        assertThat(program.run().lines())
                .containsExactly("2", "1", "[3,4]", "3", "[1.5]", "4", "0", "7", "Run", "2", "2", "{y=2}");
    }

    @Test
    void anExceptionNamesTheOperatorAndTheLine() {
        withJava(Spl.statements("println(1);\nt::fail();"), "F", """
                        public class F {
                          @SplFunction("void fail()") public static void fail() { throw new IllegalStateException("jam"); }
                        }""")
                .run()
                .assertFailure("Main.spl:2: error:", "IllegalStateException: jam", "in operator Run");
    }
}
