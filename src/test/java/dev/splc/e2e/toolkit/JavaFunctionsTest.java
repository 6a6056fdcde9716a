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
    void genericsOptionalsAndOverloadsReachTheRightMethod() {
        Spl program = Spl.statements("""
                        println(t::has([[1]], [1])); println(t::has([2ub], 3ub)); println(t::has([{a = [1]}], {a = [1]}));
                        println(t::has([{"k": [1]}], {"k": [1]})); println(t::wrap([1])); println(t::wrap(2.5));
                        optional<int64> none = null; optional<rstring> some = "s";
                        println(t::kind(none)); println(t::kind(some)); println(t::kind((optional<rstring>)null));
                        println(t::kind(1l)); println(t::orElse(none, 4l)); println(t::orElse((optional<list<int32>>)[5], [6]));
                        mutable optional<int32> o = 1; t::clear(o); println(o);
                        println(t::same([7])); rstring[3] b = "abc"; println(t::bytes(b)); println(t::ordinal(t::blue));
                        println(t::sum(1ub, 2ub)); mutable list<rstring> words = ["a"]; t::empty(words); println(words);
                        println(t::viaSpl());
                        """)
                .file("T.spl", "namespace t; type Hue = enum {red, blue}; public int32 viaSpl() { return kind(2l); }");
        withJava(program, "Functions", """
                public class Functions {
                  @SplFunction("<any T> boolean has(list<T> v, T e)")
                  public static <T> boolean has(ValueType<T> type, SplList<T> v, T e) { return type.equal(v.get(0), e); }
                  @SplFunction("<any T> list<T> wrap(T e)") public static <T> SplList<T> wrap(ValueType<T> type, T e) {
                    SplList<T> list = new ListType<>(type).defaultValue(); list.add(type.copy(e)); return list;
                  }
                  @SplFunction("int32 kind(optional<int64>)") public static int kind(Long v) { return 1; }
                  @SplFunction("int32 kind(optional<rstring>)") public static int kind(RString v) { return 2; }
                  @SplFunction("int32 kind(int64)") public static int kind(long v) { return 3; }
                  @SplFunction("<any T> T orElse(optional<T> v, T e)")
                  public static <T> T orElse(ValueType<T> type, T v, T e) { return type.copy(v == null ? e : v); }
                  @SplFunction("void clear(mutable optional<int32>)") public static void clear(Ref<Integer> v) { v.set(null); }
                  @SplFunction("<list L> L same(L v)")
                  public static <L extends SplList<?>> L same(ValueType<L> type, L v) { return type.copy(v); }
                  @SplFunction("[N] int32 bytes(rstring[N] s)") public static int bytes(RString s) { return s.length(); }
                  @SplFunction("int32 ordinal(Hue h)") public static int ordinal(int h) { return h; }
                  @SplFunction("<numeric T> T sum(T a, T b)")
                  public static <T> T sum(NumericType<T> type, T a, T b) { return type.add(a, b); }
                  @SplFunction("<list L> void empty(mutable L v)") public static void empty(SplList<?> v) { v.clear(); }
                }""");
        assertThat(String.join(" ", program.run().lines()))
                .isEqualTo("true false true true [[1]] [2.5] 1 2 2 3 4 [5] null [7] 3 1 3 [] 3");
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
