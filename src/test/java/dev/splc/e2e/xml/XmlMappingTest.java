package dev.splc.e2e.xml;

import static org.assertj.core.api.Assertions.assertThat;

import dev.splc.e2e.harness.Outcome;
import dev.splc.e2e.harness.Spl;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How XMLParse turns elements into attributes. */
class XmlMappingTest {
    private static final String ORDER = """
            <shop><order id="7" rush="true">note<who>Ann</who><who>Bo</who>
            <item sku="a"><qty> 2 </qty><tag>x</tag><tag>y</tag></item><item><qty>3</qty></item></order><order/></shop>""".replace("\n", "");

    private static Spl parse(String xml, String attributes, String clauses) {
        return Spl.graph("""
                stream<rstring doc> In = FileSource() { param file: "in.xml"; format: line; }
                stream<%s> Out = XMLParse(In) { param %s }
                () as Show = Custom(Out) { logic onTuple Out: println(Out); }
                """.formatted(attributes, clauses)).data("in.xml", xml);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            int32 v # (int32) XPath("@id") # 7 # 0
            int32 v # 1 + (int32) XPath("./@id") # 8 # 1
            optional<int32> v # (int32) XPath("@id") # 7 # null
            rstring v # XPath("who/text()") # "Bo" # ""
            rstring v # XPath("text()") # "note" # ""
            rstring v # AsIs(XPath("child::item/attribute::sku")) # "a" # ""
            rstring v # doc[1:5] # "shop" # "shop"
            list<rstring> v # XPathList("who/text()|item/@sku") # ["Ann","Bo","a"] # []
            list<float64> v # (list<float64>) XPathList("item/qty/text()") # [2,3] # []
            int32 v # size(XPathList("who/text()")) # 2 # 0
            map<rstring,rstring> v # XPathMap("@*|item/@sku") # {"id":"7","rush":"true","sku":"a"} # {}
            tuple<int32 q> v # XPath("item", {q = (int32) XPath("qty/text()")}) # {q=3} # {q=0}
            list<list<rstring>> v # XPathList("item", XPathList("tag/text()")) # [["x","y"],[]] # []
            list<int64> v # XPathList("item|who", (int64) XPath("qty/text()")) # [0,0,2,3] # []
            list<tuple<rstring s>> v # XPathList("item", {s = XPath("@sku")}) # [{s="a"},{s=""}] # []
            """)
    void evaluatesOutputFunctions(String attribute, String value, String first, String second) {
        assertThat(parse(ORDER, attribute, "trigger: \"/shop/order\"; output Out: v = " + value + ";")
                        .run()
                        .lines())
                .containsExactly("{v=" + first + "}", "{v=" + second + "}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            rstring _text, map<rstring,rstring> _attrs, tuple<rstring _text> who # flatten: none; # {_text="note",_attrs={"id":"7","rush":"true"},who={_text="Bo"}}
            uint8 id, boolean rush, list<tuple<list<rstring>[1] sku>> item # flatten: attributes; # {id=7,rush=true,item=[{sku=["a"]},{sku=[]}]}
            list<ustring> who, list<tuple<decimal64 qty>> item # flatten: elements; # {who=["Ann","Bo"],item=[{qty=2},{qty=3}]}
            rstring t, map<rstring,rstring> a # textName: "t"; attributesName: "a"; # {t="note",a={"id":"7","rush":"true"}}
            int32 x_id, tuple<rstring x_sku> x_item # flatten: attributes; ignorePrefix: "x_"; # {x_id=7,x_item={x_sku=""}}
            int32 ID, tuple<rstring _text> WHO # flatten: attributes; ignorecase: true; # {ID=7,WHO={_text="Bo"}}
            int32 ID # flatten: attributes; # {ID=0}
            int32 id, list<rstring> s # flatten: attributes; nullify: true; output Out: s = XPathList("item/@sku"); # {id=0,s=["a",""]}
            """)
    void fillsUnassignedAttributes(String attributes, String clauses, String expected) {
        assertThat(parse(ORDER, attributes, "trigger: \"/shop/order\"; " + clauses)
                        .run()
                        .lines())
                .first()
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            trigger: "/p:a"; # {p_0x3a_k="1",k=""}
            trigger: "/q:a"; ignoreNamespaces: true; # {p_0x3a_k="1",k="1"}
            """)
    void matchesPrefixes(String clauses, String expected) {
        assertThat(parse(
                                "<p:a xmlns:p='urn:x' p:k='1'/>",
                                "rstring p_0x3a_k, rstring k",
                                clauses + " flatten: attributes;")
                        .run()
                        .lines())
                .containsExactly(expected);
    }

    @Test
    void eachPortHasItsTrigger() {
        assertThat(Spl.graph("""
                stream<int32 n, xml doc> In = Beacon() { param iterations: 1; output In: n = 4, doc = '<a><b>1</b><c>2</c><d>3</d></a>'x; }
                (stream<rstring _text> B; stream<int32 n> A) = XMLParse(In) { param trigger: "/a/b|/a/d", "/a"; xmlInput: doc; output A: n = n; }
                () as Show = Custom(B; A) {
                  logic onTuple B: println(B); onTuple A: println(A);
                  onPunct A: println(currentPunct());
                }""").run().lines())
                .containsExactly("{_text=\"1\"}", "{_text=\"3\"}", "{n=4}", "WindowMarker", "FinalMarker");
    }

    @Test
    void aValueThatDoesNotConvertIsFatalOrDropsItsTuple() {
        String xml = "<r>\n<a n='1'/><a n='x'/>\n<a n='3'/></r>";
        String clauses = "trigger: \"/r/a\"; flatten: attributes;";
        parse(xml, "int32 n", clauses).run().assertFailure("Main.spl:2: error", "input tuple 2", "/r/a/@n", "\"x\"");
        Outcome outcome =
                parse(xml, "int32 n", clauses + " parsing: permissive;").run();
        assertThat(outcome.lines()).containsExactly("{n=1}", "{n=3}");
        assertThat(outcome.stderr()).contains("dropped a tuple", "/r/a/@n");
    }

    @Test
    void warnsOfAnAttributeThatNothingFills() {
        assertThat(parse("", "int32 n", "trigger: \"/a\";").check())
                .contains("warning: attribute `n` always has its default value");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            rstring _text # trigger: "a"; # the path `a` must start with `/`
            rstring _text # trigger: "/a//b"; # has an empty step
            rstring _text # trigger: "/."; # names no element
            rstring _text # trigger: "/a[1]"; # has `a[1]` where the name of an element must stand
            rstring _text # trigger: "/a", "/b"; # a path for each output port, 1, but has 2
            rstring v # trigger: "/a"; output Out: v = XPath("/b/text()"); # must be relative
            rstring v # trigger: "/a"; output Out: v = XPath("b"); # must end in `text()` or `@name`
            rstring v # trigger: "/a"; output Out: v = XPath(doc); # a path must be a constant
            list<int32> v # trigger: "/a"; output Out: v = XPathList("@b", 1); # has `@b` where the name
            map<rstring,rstring> v # trigger: "/a"; output Out: v = XPathMap("text()"); # must end in `@name` or `@*`
            rstring _attrs # trigger: "/a"; # XML attributes need a `map<rstring, rstring>`
            set<int32> v # trigger: "/a"; flatten: elements; # no XML gives a `set<int32>`
            int32 x1 # trigger: "/a"; flatten: elements; ignorePrefix: "x"; # `1` is not an XML name
            """)
    void refuses(String attributes, String clauses, String message) {
        assertThat(parse("", attributes, clauses).check())
                .contains("Main.spl:2:", message)
                .containsOnlyOnce("error:");
    }

    @Test
    void needsToKnowItsInput() {
        assertThat(Spl.graph(
                                "stream<int32 n> In = Beacon() {} stream<rstring _text> Out = XMLParse(In) { param trigger: \"/a\"; }")
                        .check())
                .contains("needs the parameter `xmlInput`");
    }
}
