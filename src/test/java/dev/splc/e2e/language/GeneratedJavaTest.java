package dev.splc.e2e.language;

import static org.assertj.core.api.Assertions.assertThat;

import dev.splc.e2e.harness.Spl;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** What the generated Java must not do, and names and text that it must survive. */
class GeneratedJavaTest {
    private static final String THRIFTY = """
            type Row = int32 id, list<int32> items;
            list<int32> upTo(int32 n) {
              mutable list<int32> result = [];
              while (size(result) < n) { grow(result); }
              return result;
            }
            void grow(mutable list<int32> l) { appendM(l, size(l)); }
            composite Main { graph
              stream<Row> In = Custom() { logic onProcess: {
                mutable list<int32> items = upTo(3);
                grow(items);
                submit({id = 1, items = items}, In);
              } }
              stream<Row> Out = Custom(In) {
                logic state: { mutable list<int32> last = []; mutable map<int32, list<int32>> byId = {}; }
                onTuple In: {
                  last = items;
                  byId[id] = upTo(id);
                  list<int32> found = byId[id];
                  for (int32 item in found) { submit({id = item, items = last}, Out); }
                  mutable Row row = In;
                  row.id++;
                  submit(row, Out);
                  submit(In, Out);
                }
              }
            }
            """;

    @Test
    void copiesOnlyTheShellThatIsChanged() {
        String code = Spl.program(THRIFTY).java().entrySet().stream()
                .filter(file -> !file.getKey().matches(".*(Tuple|Types)\\d*\\.java"))
                .map(Map.Entry::getValue)
                .collect(Collectors.joining());

        assertThat(code)
                .containsOnlyOnce("shallowCopy()")
                .doesNotContain(".copy()", "unshare()", "Ref", "valueOf(")
                .doesNotContainPattern("new Tuple\\d+\\([^)]")
                .contains("static IntList upTo(int n)", "// Main.spl:17");
    }

    @Test
    void isTheSameEveryTime() {
        assertThat(Spl.program(THRIFTY).java()).isEqualTo(Spl.program(THRIFTY).java());
    }

    @Test
    void namesThatMeanSomethingInJava() {
        Annotated.program("""
                type Tuple1 = int32 that, int32 That, int32 other, int32 out, int32 hash, int32 index, int32 value,
                  int32 this, int32 _, int32 __, int32 java, int32 dev, list<int32> Types, rstring RString;
                type Modifier = enum {class, new, Integer};
                int32 notify(mutable int32 yield, int32 Math) { yield++; return yield + Math; }
                int32 Notify(int32 Functions) { return Functions; }
                int32 Notify(uint32 record) { return 2 * (int32)record; }
                composite Main { graph
                  stream<Tuple1> Helpers = Custom() { logic
                    state: { mutable int32 Constants = 1; mutable int32 constants = 2; mutable int32 context = 3; }
                    onProcess: {
                      mutable Tuple1 super = {};
                      super.That = notify(Constants, constants); super.that = Notify(context) + Notify(1u);
                      { int32 String = 1; { int32 String = 2; super._ = String; } super.__ = String; }
                      submit((Tuple1)(rstring)super, Helpers);
                      println([class, new, Integer]); // => [class,new,Integer]
                    }
                  }
                }
                """);
    }

    @Test
    void textStaysText() {
        Annotated.statements("""
                println("*/ $L $$ \\\\u000a \\" \\n\\r\\0 // Main.spl:1"); // => "*/ $L $$ \\\\u000a \\" \\n\\r\\0 // Main.spl:1"
                mutable rstring half = "é"[0:1]; println(half + "é"[1:]); // => "é"
                """);
    }

    @Test
    void aFileNameCannotEndItsComment() {
        Spl.statements("println(f());")
                .file("a\\u000a$L.spl", "int32 f() { list<int32> l = [1];\nreturn l[1]; }")
                .run()
                .assertFailure("u000a$L.spl:2");
    }
}
