package dev.splc.frontend.parse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.splc.frontend.ast.CompilationUnit;
import dev.splc.frontend.ast.Definition;
import dev.splc.frontend.ast.Definition.Composite;
import dev.splc.frontend.ast.Definition.Mode;
import dev.splc.frontend.ast.Expression;
import dev.splc.frontend.ast.Invocation;
import dev.splc.frontend.ast.Invocation.LogicKind;
import dev.splc.frontend.ast.Prototype;
import dev.splc.frontend.ast.Statement;
import java.util.List;
import org.junit.jupiter.api.Test;

class DefinitionSyntaxTest {
    private final CompilationUnit tour = Parsing.unit(Parsing.tour());
    private final Composite meter = (Composite) tour.definitions().get(2);

    @Test
    void readsTheHeadOfAFile() {
        assertThat(tour.namespace()).isEqualTo("plant.water");
        assertThat(tour.uses()).extracting(CompilationUnit.Use::namespace).containsExactly("spl.file", "plant.common");
        assertThat(tour.uses().get(0).member()).isNull();
        assertThat(Parsing.unit("// nothing\n/**/ /***/").definitions()).isEmpty();
    }

    @Test
    void readsFunctionsAndTheirComments() {
        Definition.FunctionDefinition total =
                (Definition.FunctionDefinition) tour.definitions().get(1);
        assertThat(total.doc()).isEqualTo("Adds up flows.\n\nEmpties the list.");
        assertThat(total.isPublic() && total.stateful()).isTrue();
        assertThat(total.formals()).extracting(Definition.Formal::mutable).containsExactly(true, false);
        assertThat(total.body().statements())
                .extracting(statement -> statement.getClass().getSimpleName())
                .containsExactly("LocalType", "Declaration", "Declaration", "For", "While", "Evaluate", "Return");
    }

    @Test
    void readsEveryClauseOfAComposite() {
        assertThat(meter.inputs()).extracting(port -> port.name().text()).containsExactly("Left", "Right", "Spare");
        assertThat(meter.parameters())
                .extracting(Definition.Parameter::mode)
                .containsExactly(Mode.ATTRIBUTE, Mode.EXPRESSION, Mode.FUNCTION, Mode.OPERATOR, Mode.TYPE);
        assertThat(meter.parameters().get(4).defaults()).singleElement().isInstanceOf(Expression.TypeValue.class);
        assertThat(meter.types()).extracting(Definition.TypeDefinition::shared).containsExactly(true, true, false);
        assertThat(meter.types())
                .extracting(type -> type.type().getClass().getSimpleName())
                .containsExactly("EnumOf", "Extension", "Named");
        assertThat(meter.variables())
                .extracting(variable -> variable.configs().size())
                .containsExactly(0, 1);
        assertThat(meter.configs().get(0).values()).singleElement().isInstanceOf(Expression.Assignment.class);
    }

    @Test
    void readsEveryClauseOfAnInvocation() {
        Invocation pump = meter.graph().get(0);
        assertThat(pump.annotations())
                .extracting(annotation -> annotation.elements().size())
                .containsExactly(2, 0);
        assertThat(pump.instanceName().text()).isEqualTo("Pump");
        assertThat(pump.operator()).hasToString("plant.common::Mix");
        assertThat(pump.inputs()).extracting(input -> input.streams().size()).containsExactly(2, 1);
        assertThat(pump.logic())
                .extracting(Invocation.Logic::kind)
                .containsExactly(LogicKind.STATE, LogicKind.ON_TUPLE, LogicKind.ON_PUNCT, LogicKind.ON_PROCESS);
        assertThat(pump.windows().get(0).values()).hasSize(3);
        assertThat(pump.parameters())
                .extracting(clause -> clause.label().text())
                .containsExactly("key", "kind");
        assertThat(pump.assignments().get(0).assignments()).hasSize(2);
        assertThat(pump.configs()).extracting(clause -> clause.label().text()).containsExactly("placement");
    }

    @Test
    void takesAsAfterALoneStreamForAPortAlias() {
        Invocation invocation = meter.graph().get(1);
        assertThat(invocation.instanceName()).isNull();
        assertThat(invocation.outputs().get(0).alias().text()).isEqualTo("O");
    }

    @Test
    void givesElseToTheNearestIf() {
        Statement.If outer = (Statement.If)
                Parsing.statements("if (a) if (b) f(); else g();").get(0);
        assertThat(outer.otherwise()).isNull();
        assertThat(((Statement.If) outer.then()).otherwise()).isNotNull();
    }

    @Test
    void allowsContextualWordsAsNames() {
        List<Statement> statements = Parsing.statements(
                "int32 rstring, ustring, xml, optional, null, matrix, state, class; rstring[0] = 1;");
        assertThat(((Statement.Declaration) statements.get(0)).variables()).hasSize(8);
        assertThat(statements.get(1)).isInstanceOf(Statement.Evaluate.class);
    }

    @Test
    void readsPrototypes() {
        Prototype prototype =
                Parser.parsePrototype("<tuple T, ordered K>[N] public stateful void keep(mutable map<K, T>[N] m, K)");
        assertThat(prototype.typeFormals())
                .containsExactly(new Prototype.TypeFormal("tuple", "T"), new Prototype.TypeFormal("ordered", "K"));
        assertThat(prototype.boundFormals()).containsExactly("N");
        assertThat(prototype.stateful()).isTrue();
        assertThat(prototype.name()).isEqualTo("keep");
        assertThat(prototype.formals()).extracting(Prototype.Formal::name).containsExactly("m", null);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Parser.parsePrototype("void keep("))
                .withMessageContaining("expected `)`");
    }
}
