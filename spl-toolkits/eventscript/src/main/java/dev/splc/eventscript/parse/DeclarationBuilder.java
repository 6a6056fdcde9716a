package dev.splc.eventscript.parse;

import dev.splc.eventscript.ast.Declaration;
import dev.splc.eventscript.ast.Expression;
import dev.splc.eventscript.ast.Name;
import dev.splc.eventscript.grammar.EventScriptParser.CaseArmContext;
import dev.splc.eventscript.grammar.EventScriptParser.CaseClauseContext;
import dev.splc.eventscript.grammar.EventScriptParser.DeclarationContext;
import dev.splc.eventscript.grammar.EventScriptParser.FunctionContext;
import dev.splc.eventscript.grammar.EventScriptParser.InputContext;
import dev.splc.eventscript.grammar.EventScriptParser.InputsContext;
import dev.splc.eventscript.grammar.EventScriptParser.OutputsContext;
import dev.splc.eventscript.grammar.EventScriptParser.TypesContext;
import dev.splc.frontend.parse.GuestParser;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Builds declarations from the parse tree. */
final class DeclarationBuilder {
    private final GuestParser source;
    private final ExpressionBuilder expressions;

    DeclarationBuilder(GuestParser source, ExpressionBuilder expressions) {
        this.source = source;
        this.expressions = expressions;
    }

    List<Declaration> declarations(List<DeclarationContext> declarations) {
        List<Declaration> all = new ArrayList<>();
        for (DeclarationContext declaration : declarations) {
            if (declaration instanceof InputsContext inputs) {
                inputs.input().forEach(each -> all.add(input(each)));
            } else if (declaration instanceof OutputsContext outputs) {
                outputs.output()
                        .forEach(each -> all.add(
                                new Declaration.Out(expressions.type(each.type()), expressions.name(each.name()))));
            } else if (declaration instanceof TypesContext types) {
                types.typeDefinition()
                        .forEach(each -> all.add(new Declaration.TypeName(
                                expressions.name(each.name()), expressions.type(each.type()))));
            } else {
                all.add(function((FunctionContext) declaration));
            }
        }
        return all;
    }

    private Declaration input(InputContext input) {
        List<Declaration.Case> cases = new ArrayList<>();
        CaseClauseContext clause = input.caseClause();
        if (clause != null) {
            for (CaseArmContext arm : clause.caseArm()) {
                cases.add(new Declaration.Case(
                        Optional.of(expressions.operation(arm.operation())), expressions.name(arm.name())));
            }
            if (clause.name() != null) {
                cases.add(new Declaration.Case(Optional.empty(), expressions.name(clause.name())));
            }
        }
        List<Expression> key = input.groupClause() == null
                ? List.of()
                : expressions.expressions(input.groupClause().expression());
        return new Declaration.In(expressions.type(input.type()), expressions.name(input.name()), cases, key);
    }

    private Declaration function(FunctionContext function) {
        Name name = expressions.name(function.name());
        return new Declaration.External(
                expressions.type(function.type()),
                name,
                function.parameter().stream()
                        .map(each -> expressions.type(each.type()))
                        .toList(),
                function.target() == null
                        ? name
                        : new Name(function.target().getText(), source.span(function.target())));
    }
}
