package dev.splc.frontend.parse;

import static org.assertj.core.api.Assertions.assertThat;

import dev.splc.frontend.ast.Expression;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExpressionSyntaxTest {
    @ParameterizedTest
    @CsvSource(delimiterString = "  =>  ", textBlock = """
            a + b * c  =>  (a + (b * c))
            a - b - c  =>  ((a - b) - c)
            a << 1 + 2 >> b  =>  ((a << (1 + 2)) >> b)
            a == b < c  =>  ((a == b) < c)
            a > b >> c  =>  (a > (b >> c))
            a | b ^ c & d >= e  =>  (a | (b ^ (c & (d >= e))))
            p || q && a | b in s  =>  (p || (q && ((a | b) in s)))
            a .+ b .* c .>> d  =>  ((a .+ (b .* c)) .>> d)
            a *.5  =>  (a * .5)
            2 * o ?: -1 + 3  =>  ((2 * (o ?: (-1))) + 3)
            x >>= p ? a : q ? b : c in s  =>  (x >>= (p ? a : (q ? b : (c in s))))
            -o!.a[1]  =>  (-(((o!).a)[1]))
            !o?? ? 1 : 2  =>  ((!(o??)) ? 1 : 2)
            a++ + --b  =>  ((a++) + (--b))
            (int64)a.b * 2  =>  ((cast int64 (a.b)) * 2)
            (a.b::C.T)(list<list<int8>>)x  =>  (cast a.b::C.T (cast list<list<int8>> x))
            (a) - b * c  =>  ((cast a (-b)) * c)
            (a)[1]  =>  (cast a [1])
            (a)[1:]  =>  (<a>[1:])
            (a) + (b)!  =>  (<a> + (<b>!))
            (a + b) - c  =>  (<(a + b)> - c)
            """)
    void groups(String text, String expected) {
        assertThat(grouped(Parsing.expression(text))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "  =>  ", textBlock = """
            {}  =>  SetLiteral
            {a + 1, b}  =>  SetLiteral
            {a = 1, null = 2}  =>  TupleLiteral
            {p ? a : b : 2}  =>  MapLiteral
            null  =>  NullLiteral
            a.b::c  =>  Reference
            a.b.c  =>  Member
            T(e)  =>  Call
            a.b::f()  =>  Call
            complex64(1.0, 2.0)  =>  Conversion
            string8[4](s)  =>  Conversion
            list<int32>(l)  =>  Conversion
            rstring[4]  =>  Index
            xml < optional + state  =>  Binary
            l[:]  =>  Slice
            """)
    void takesShape(String text, String kind) {
        assertThat(Parsing.expression(text).getClass().getSimpleName()).isEqualTo(kind);
    }

    @ParameterizedTest
    @CsvSource({
        "0, 0, int32, false", "1., 1., float64, false", ".5e-3, .5e-3, float64, false", "1e3w, 1e3, float32, true",
        "1ul, 1, uint64, true", "1lu, 1, uint64, true", "1w, 1, int32, true", "1f, 1, float64, true",
        "1b, 1, int8, true", "1uq, 1, uint128, true", "3.5d, 3.5, decimal64, true", "2dq, 2, decimal128, true",
        "0xFF, FF, int8, true", "0x0FFu, 0FF, uint16, true", "0x1234567890s, 1234567890, int64, true"
    })
    void typesNumbers(String text, String digits, String type, boolean exact) {
        Expression number = Parsing.expression(text);
        assertThat(number)
                .isEqualTo(new Expression.NumberLiteral(digits, text.startsWith("0x"), type, exact, number.span()));
    }

    @Test
    void readsStrings() {
        assertString("\"a\\t\\\"\\?\\0\\v\\u00e9\"", "a\t\"?\0\013é", "rstring");
        assertString("'it\\'s \"so\"\n'u", "it's \"so\"\n", "ustring");
        assertString("\"\\ud83d\\ude00\"b", "😀", "rstring");
        assertString("\"\"h", "", "ustring");
        assertString("\"<a/>\"x", "<a/>", "xml");
    }

    @Test
    void placesSpansAfterAstralCharacters() {
        Expression.Binary sum = (Expression.Binary) Parsing.expression("\"😀\" + name");
        assertThat(sum.right().span().text()).isEqualTo("name");
        assertThat(sum.right().span().column()).isEqualTo(7);
    }

    private static void assertString(String text, String value, String type) {
        Expression string = Parsing.expression(text);
        assertThat(string).isEqualTo(new Expression.StringLiteral(value, type, string.span()));
    }

    /** Puts each operation in parentheses, and shows the source's own as angle brackets. */
    private static String grouped(Expression e) {
        if (e instanceof Expression.Parenthesized p) {
            return "<" + grouped(p.inner()) + ">";
        }
        if (e instanceof Expression.Binary b) {
            return infix(b.left(), (b.dotted() ? "." : "") + b.operator().symbol(), b.right());
        }
        if (e instanceof Expression.Assignment a) {
            return infix(a.target(), a.operator().symbol() + "=", a.value());
        }
        if (e instanceof Expression.OrElse o) {
            return infix(o.operand(), "?:", o.fallback());
        }
        if (e instanceof Expression.Conditional c) {
            return infix(c.condition(), "? " + grouped(c.whenTrue()) + " :", c.whenFalse());
        }
        if (e instanceof Expression.Cast c) {
            return around("cast " + c.type().span().text() + " ", c.operand(), "");
        }
        if (e instanceof Expression.Unary u) {
            return around(u.operator().symbol(), u.operand(), "");
        }
        if (e instanceof Expression.Step s) {
            String symbol = s.increment() ? "++" : "--";
            return s.prefix() ? around(symbol, s.target(), "") : around("", s.target(), symbol);
        }
        if (e instanceof Expression.Unwrap u) {
            return around("", u.operand(), "!");
        }
        if (e instanceof Expression.IsPresent p) {
            return around("", p.operand(), "??");
        }
        if (e instanceof Expression.Member m) {
            return around("", m.target(), "." + m.member().text());
        }
        if (e instanceof Expression.Index i) {
            return around("", i.target(), "[" + grouped(i.index()) + "]");
        }
        if (e instanceof Expression.Slice s) {
            return around("", s.target(), "[" + grouped(s.from()) + ":" + grouped(s.to()) + "]");
        }
        return e == null ? "" : e.span().text();
    }

    private static String infix(Expression left, String operator, Expression right) {
        return around("", left, " " + operator + " " + grouped(right));
    }

    private static String around(String before, Expression operand, String after) {
        return "(" + before + grouped(operand) + after + ")";
    }
}
