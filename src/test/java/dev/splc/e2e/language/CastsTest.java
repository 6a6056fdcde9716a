package dev.splc.e2e.language;

import static org.assertj.core.api.Assertions.assertThat;

import dev.splc.e2e.harness.SaveAndRestore;
import dev.splc.e2e.harness.Spl;
import org.junit.jupiter.api.Test;

class CastsTest {
    private static final String EVERYTHING = """
            type Color = enum {red, green};
            type Everything = boolean yes, int8 a, int16 b, int32 c, int64 d, int128 e, uint8 f, uint16 g, uint32 h,
              uint64 i, uint128 j, float32 k, float64 l, float128 m, decimal32 n, decimal64 o, decimal128 p, complex32 q,
              complex64 r, complex128 s, timestamp t, rstring u, ustring v, rstring[4] w, blob x, Color y,
              optional<int32> z, list<list<uint32>>[2] lists, set<Color> colors, map<rstring, tuple<float64 x>> points;
            """;

    private static final String TEXT = "{yes=true,a=-1,b=-2,c=-3,d=-4,e=-5,f=255,g=65535,h=4294967295,"
            + "i=18446744073709551615,j=6,k=0.5,l=1e+20,m=0.25,n=1.5,o=2.5,p=3.5,q=(1,2),r=(3,4),s=(5,6),t=(1,2,3),"
            + "u=\"<&]]>\",v=\"é\",w=\"ab\",x=00ff,y=green,z=null,lists=[[1],[]],colors={red},points={\"p\":{x=1}}}";

    @Test
    void everyTypeSurvivesTextXmlAndASnapshot() {
        String graph = """
                composite Main { graph
                  stream<Everything> Made = Beacon() { param iterations: 4; }
                  () as Run = Custom(Made) { logic state: mutable Everything kept; onTuple Made: {
                    if (!kept.yes) { kept = (Everything)"%s"; }
                    println((Everything)(xml)kept);
                    println([kept == Made, kept in {Made, (Everything)(ustring)kept}]);
                  } }
                }
                """.formatted(TEXT.replace("\"", "\\\""));

        assertThat(Spl.program(EVERYTHING + graph).run().lines()).startsWith(TEXT, "[false,true]");
        SaveAndRestore.assertResumes(Spl.program(EVERYTHING + graph));
    }

    @Test
    void scalars() {
        Annotated.statements("type Color = enum {red, green};", """
                mutable uint64 one = 1ul; mutable Color color = (Color)one; println(color); // => green
                println((uint8)color); // => 1
                println((Color)(int128)one); // => green
                println((ustring)color + (ustring)one); // => "green1"
                mutable float64 x = -1.25; println((timestamp)x); // => (-2,750000000,0)
                println((float64)(timestamp)x); // => -1.25
                println((rstring[3])x); // => "-1."
                mutable rstring text = " 12 "; println((int8)text); // => 12
                mutable complex64 z = (complex64)[x, 2.0]; println((complex32)z); // => (-1.25,2)
                println((complex128)[one, one]); // => (1,1)
                mutable xml doc = "<a/>"x; println((rstring)doc); // => "<a/>"
                println(length("é"[0:1] + text[0])); // => 2
                """);
    }

    @Test
    void collectionsOptionalsAndTuples() {
        Annotated.statements("""
                mutable list<float64> l = [1.5, 1.25, 300.0];
                println((list<uint8>[2])l); // => [1,1]
                println((set<int32>){l[0], l[1]}); // => {1}
                println((map<rstring, int64>){l[0]: l[2]}); // => {"1.5":300}
                println((blob)(list<uint8>)l); // => 01012c
                println((list<uint8>)(blob)"ff00"); // => [255,0]
                mutable optional<float64> o = l[0]; println((optional<int32>)o); // => 1
                o = null; println((optional<rstring>)o); // => null
                mutable tuple<int32 a, list<float64> b, rstring c> wide = {a = 1, b = l, c = "c"};
                tuple<rstring c, list<float64> b> narrow = wide;
                mutable list<tuple<rstring c, list<float64> b, int32 a>> turned = [wide];
                wide.b[0] = 0.0; turned[0].b[1] = 0.0;
                println(narrow); // => {c="c",b=[1.5,1.25,300]}
                println(turned); // => [{c="c",b=[1.5,0,300],a=1}]
                println(wide.b); // => [0,1.25,300]
                """);
    }

    @Test
    void layoutOfATupleAsXml() {
        Annotated.statements("""
                printStringLn((rstring)(xml){s = "a<b", m = {1: [true]}});
                // => <tuple xmlns="http://www.ibm.com/xmlns/prod/streams/spl/tuple">
                // =>   <attr name="s" type="rstring">"a&lt;b"</attr>
                // =>   <attr name="m">
                // =>     <map keyType="int32">
                // =>       <key>1</key>
                // =>       <value>
                // =>         <list elementType="boolean">
                // =>           <value>true</value>
                // =>         </list>
                // =>       </value>
                // =>     </map>
                // =>   </attr>
                // => </tuple>
                // =>\s
                println((tuple<rstring s, int32 n>)
                    "<tuple><attr name='s'>bare</attr><attr name='n'/><attr name='more'><list/></attr></tuple>"x);
                // => {s="bare",n=0}
                """);
    }

    @Test
    void failures() {
        Spl.statements("mutable rstring s = \"12x\";\nprintln((int32)s);").run().assertFailure("Main.spl:2", "12x");
        Spl.statements("type E = enum {a}; mutable int32 n = 3;\nprintln((E)n);")
                .run()
                .assertFailure("Main.spl:2", "3");
        Spl.statements("mutable list<int32> l = [1];\nprintln((complex64)l);")
                .run()
                .assertFailure("Main.spl:2", "2 numbers");
        Spl.statements("\nprintln((tuple<int32 n>)\"<tuple><attr name='m'>1</attr></tuple>\"x);")
                .run()
                .assertFailure("Main.spl:2", "expected the attribute n");
    }
}
