package dev.splc.frontend;

import dev.splc.frontend.ast.CompilationUnit;
import dev.splc.frontend.check.CheckCode;
import dev.splc.frontend.check.Compilation;
import dev.splc.frontend.check.Listener;
import dev.splc.frontend.check.Rejected;
import dev.splc.frontend.check.Reporter;
import dev.splc.frontend.check.composite.Expansion;
import dev.splc.frontend.check.composite.Overrides;
import dev.splc.frontend.check.composite.PrimitiveInvocation;
import dev.splc.frontend.check.operator.GraphRules;
import dev.splc.frontend.check.operator.InvocationChecker;
import dev.splc.frontend.check.scope.Symbol;
import dev.splc.frontend.check.statement.Functions;
import dev.splc.frontend.diagnostic.Diagnostic;
import dev.splc.frontend.graph.OperatorInstance;
import dev.splc.frontend.graph.Plan;
import dev.splc.frontend.graph.Program;
import dev.splc.frontend.parse.Parser;
import dev.splc.frontend.plan.Partitioner;
import dev.splc.frontend.recovery.RecoveryRules;
import dev.splc.frontend.source.SourceFile;
import dev.splc.frontend.source.Span;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Parses, resolves, expands and checks a program. It recurses as deeply as the program nests, so give it a large stack. */
public final class Frontend {
    /**
     * The program is null if any diagnostic is an error.
     *
     * @param toolkitDirectories the toolkits whose files it needs at run time
     */
    public record Result(@Nullable Program program, List<Diagnostic> diagnostics, Set<String> toolkitDirectories) {}

    private final Reporter reporter = new Reporter();
    private final Compilation compilation;
    private final Declarations declarations;
    private final Set<Symbol.Composite> expanded = Collections.newSetFromMap(new IdentityHashMap<>());

    private Frontend(Workspace workspace, Options options, Listener listener) {
        this.compilation = new Compilation(workspace, options, listener);
        this.declarations = new Declarations(compilation, reporter);
    }

    /** The application that starts at the main composite. */
    public static Result compile(Workspace workspace, Library library, Options options) {
        Frontend frontend = new Frontend(workspace, options, Listener.NONE);
        Optional<Program> program = Rejected.attempt(() -> {
            frontend.declare(library);
            return frontend.application();
        });
        return new Result(
                frontend.reporter.hasErrors() ? null : program.orElseThrow(),
                frontend.diagnostics(),
                frontend.compilation.toolkitDirectories());
    }

    /** The diagnostics of every composite. One that nothing invokes is checked as far as it can be by itself. */
    public static List<Diagnostic> check(Workspace workspace, Library library, Options options) {
        return check(workspace, library, options, Listener.NONE);
    }

    /** The same, telling a listener what the names and expressions mean. */
    public static List<Diagnostic> check(Workspace workspace, Library library, Options options, Listener listener) {
        Frontend frontend = new Frontend(workspace, options, listener);
        if (Rejected.survives(() -> frontend.declare(library))) {
            if (options.mainComposite() != null || !options.configOverrides().isEmpty()) {
                Rejected.survives(frontend::application);
            }
            frontend.checkRemainingComposites();
        }
        return frontend.diagnostics();
    }

    private void declare(Library library) {
        Workspace workspace = compilation.workspace();
        List<CompilationUnit> builtIn = parse(library.sources());
        List<CompilationUnit> application = parse(workspace.application().sources());
        declarations.addNatives(library);
        declarations.addToolkit(builtIn);
        declarations.addJavaFunctions(workspace);
        application.forEach(declarations::addOwn);
        workspace.toolkits().forEach(toolkit -> declarations.addToolkit(parse(toolkit.sources())));
        declarations.addOmitted(library);
        declarations.check();
    }

    private List<CompilationUnit> parse(List<SourceFile> sources) {
        return Rejected.each(sources, source -> Parser.parseFile(
                        source, compilation.options().dialect2009(), reporter::report)
                .orElseThrow(Rejected::new));
    }

    private Program application() {
        Options options = compilation.options();
        Symbol.Composite main = MainComposite.choose(options.mainComposite(), declarations.composites(), reporter);
        Overrides overrides = new Overrides(options.configOverrides(), reporter);
        Expansion expansion = expand(main, overrides);
        List<OperatorInstance> operators = checkOperators(expansion);
        if (reporter.hasErrors()) {
            throw new Rejected();
        }
        overrides.checkAllUsed();
        Plan plan = Partitioner.plan(operators, expansion.regions(), options.fusion(), reporter);
        return new Program(
                main.qualifiedName(),
                operators,
                expansion.composites(),
                Functions.reachable(compilation, compilation.calledFromComposites()),
                compilation.sharedVariables(),
                compilation.submissionParameters(),
                Partitioner.partitions(plan, operators),
                plan,
                expansion.mainSettings(),
                options.dialect2009());
    }

    private void checkRemainingComposites() {
        Comparator<Symbol.Composite> mainsFirst = Comparator.comparing(each -> !Expansion.canBeMain(each.definition()));
        for (Symbol.Composite composite :
                declarations.composites().stream().sorted(mainsFirst).toList()) {
            if (!expanded.contains(composite)) {
                Expansion expansion = expand(composite, new Overrides(List.of(), reporter));
                List<OperatorInstance> operators = checkOperators(expansion);
                if (Expansion.canBeMain(composite.definition())
                        && operators.size() == expansion.primitives().size()) {
                    Partitioner.plan(operators, expansion.regions(), Options.Fusion.ALL, reporter);
                }
            }
        }
    }

    private Expansion expand(Symbol.Composite main, Overrides overrides) {
        compilation.startMain(main.qualifiedName());
        return Expansion.of(main, overrides, expanded);
    }

    private List<OperatorInstance> checkOperators(Expansion expansion) {
        if (expansion.overflowed()) {
            return List.of();
        }
        Map<Integer, OperatorInstance> operators = new LinkedHashMap<>();
        for (PrimitiveInvocation invocation : expansion.primitives()) {
            Rejected.attempt(new InvocationChecker(invocation)::check)
                    .ifPresent(operator -> operators.put(operator.index(), operator));
        }
        expansion.checkLeftovers();
        new GraphRules(expansion.primitives(), operators).check();
        List<OperatorInstance> checked = List.copyOf(operators.values());
        if (checked.size() == expansion.primitives().size()) {
            RecoveryRules.check(checked, reporter);
        }
        return checked;
    }

    private List<Diagnostic> diagnostics() {
        for (Span test : compilation.doubtfulListTests()) {
            reporter.report(
                    CheckCode.IN_ON_INTEGER_LIST,
                    test,
                    "`in` looks for an element of this list, but this file has spellings of the 2009 dialect, where it tests an index",
                    "for that meaning, compile with `--dialect 2009`; to look for an element in both dialects, use `has`");
        }
        return reporter.diagnostics();
    }
}
