package dev.splc.frontend.parse;

import dev.splc.frontend.ast.CompilationUnit;
import dev.splc.frontend.ast.Definition;
import dev.splc.frontend.ast.Prototype;
import dev.splc.frontend.ast.TypeSyntax;
import dev.splc.grammar.SplParser;
import dev.splc.grammar.SplParser.CompositeClauseContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/** Builds the AST of a file and of what it defines. */
final class DefinitionBuilder {
    private final ParsedSource source;
    private final Names names;
    private final ExpressionBuilder expressions;
    private final TypeBuilder types;
    private final InvocationBuilder invocations;

    DefinitionBuilder(ParsedSource source) {
        this.source = source;
        this.names = new Names(source);
        this.expressions = new ExpressionBuilder(source);
        this.types = expressions.types();
        this.invocations = new InvocationBuilder(source, expressions);
    }

    CompilationUnit unit(SplParser.FileContext node) {
        String namespace = "";
        List<CompilationUnit.Use> uses = new ArrayList<>();
        List<Definition> definitions = new ArrayList<>();
        for (SplParser.ItemContext item : node.item()) {
            if (item instanceof SplParser.NamespaceItemContext declaration) {
                if (item.start.getTokenIndex() > 0) {
                    source.report(
                            SyntaxCode.OUT_OF_ORDER,
                            source.span(item.start),
                            "`namespace` must come first in the file, and only once",
                            null);
                }
                namespace = declaration.namespaceName().getText();
            } else if (item instanceof SplParser.UseItemContext use) {
                if (!definitions.isEmpty()) {
                    source.report(
                            SyntaxCode.OUT_OF_ORDER,
                            source.span(item.start),
                            "`use` must come before the definitions of the file",
                            null);
                }
                uses.add(new CompilationUnit.Use(
                        use.namespaceName().getText(), names.optional(use.name()), source.span(use)));
            } else if (item instanceof SplParser.TypeItemContext type) {
                definitions.add(new Definition.TypeDefinition(
                        names.defined(type.name()), false, types.definition(type.members()), source.doc(type)));
            } else if (item instanceof SplParser.CompositeItemContext composite) {
                definitions.add(composite(composite));
            } else {
                definitions.add(function((SplParser.FunctionItemContext) item));
            }
        }
        return new CompilationUnit(source.file(), namespace, List.copyOf(uses), List.copyOf(definitions));
    }

    Prototype prototype(SplParser.PrototypeContext node) {
        return new Prototype(
                node.typeFormal().stream()
                        .map(formal -> new Prototype.TypeFormal(formal.start.getText(), formal.variable.getText()))
                        .toList(),
                node.bounds.stream().map(SplParser.NameContext::getText).toList(),
                isStateful(node.functionModifier()),
                types.type(node.type()),
                node.function.getText(),
                node.prototypeFormal().stream()
                        .map(formal -> new Prototype.Formal(
                                formal.MUTABLE() != null,
                                types.type(formal.type()),
                                formal.name() == null ? null : formal.name().getText()))
                        .toList());
    }

    private Definition function(SplParser.FunctionItemContext node) {
        return new Definition.FunctionDefinition(
                names.defined(node.name()),
                node.functionModifier().stream().anyMatch(modifier -> modifier.PUBLIC() != null),
                isStateful(node.functionModifier()),
                types.type(node.type()),
                node.formal().stream()
                        .map(formal -> new Definition.Formal(
                                formal.MUTABLE() != null, types.type(formal.type()), names.defined(formal.name())))
                        .toList(),
                new StatementBuilder(source, expressions).block(node.block()),
                source.doc(node));
    }

    private static boolean isStateful(List<SplParser.FunctionModifierContext> modifiers) {
        return modifiers.stream().anyMatch(modifier -> modifier.STATEFUL() != null);
    }

    private Definition composite(SplParser.CompositeItemContext node) {
        List<CompositeClauseContext> clauses = node.compositeBody().compositeClause();
        ClauseOrder.check(source, clauses, ClauseOrder.OF_COMPOSITE);
        List<Definition.Port> inputs = new ArrayList<>();
        List<Definition.Port> outputs = new ArrayList<>();
        for (SplParser.PortsContext group : node.ports()) {
            for (SplParser.PortContext port : group.port()) {
                TypeSyntax type = port.streamType() == null ? null : types.stream(port.streamType());
                (group.INPUT() != null ? inputs : outputs).add(new Definition.Port(type, names.defined(port.name())));
            }
        }
        return new Definition.Composite(
                names.defined(node.name()),
                node.PUBLIC() != null,
                invocations.annotations(node.annotation()),
                List.copyOf(inputs),
                List.copyOf(outputs),
                entries(clauses, CompositeClauseContext::parameter, this::parameter),
                entries(clauses, CompositeClauseContext::typeDefinition, this::typeDefinition),
                entries(clauses, CompositeClauseContext::sharedVariable, this::sharedVariable),
                entries(clauses, CompositeClauseContext::invocation, invocations::invocation),
                entries(clauses, CompositeClauseContext::setting, invocations::setting),
                source.doc(node));
    }

    private static <C, T> List<T> entries(
            List<CompositeClauseContext> clauses,
            Function<CompositeClauseContext, List<C>> parts,
            Function<C, T> builder) {
        return clauses.stream()
                .flatMap(clause -> parts.apply(clause).stream())
                .map(builder)
                .toList();
    }

    private Definition.Parameter parameter(SplParser.ParameterContext node) {
        return new Definition.Parameter(
                Definition.Mode.valueOf(node.start.getText().toUpperCase(Locale.ROOT)),
                node.type().stream().map(types::type).toList(),
                names.parameter(node.name()),
                node.actual() == null ? List.of() : expressions.actual(node.actual()));
    }

    private Definition.TypeDefinition typeDefinition(SplParser.TypeDefinitionContext node) {
        boolean shared = !node.PUBLIC().isEmpty() || !node.STATIC().isEmpty();
        return new Definition.TypeDefinition(
                names.defined(node.name()), shared, types.definition(node.members()), source.doc(node));
    }

    private Definition.SharedVariable sharedVariable(SplParser.SharedVariableContext node) {
        return new Definition.SharedVariable(
                names.defined(node.name()),
                !node.PUBLIC().isEmpty(),
                !node.STATIC().isEmpty(),
                !node.MUTABLE().isEmpty(),
                types.type(node.type()),
                expressions.optional(node.expression()),
                node.setting().stream().map(invocations::setting).toList());
    }
}
