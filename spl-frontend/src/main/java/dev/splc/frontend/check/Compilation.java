package dev.splc.frontend.check;

import dev.splc.frontend.Options;
import dev.splc.frontend.Workspace;
import dev.splc.frontend.ast.Name;
import dev.splc.frontend.graph.Program.SubmissionParameter;
import dev.splc.frontend.graph.SharedDefinition;
import dev.splc.frontend.ir.Expr;
import dev.splc.frontend.ir.Exprs;
import dev.splc.frontend.ir.Signature;
import dev.splc.frontend.ir.SplFunctionBody;
import dev.splc.frontend.ir.Variable;
import dev.splc.frontend.source.SourceFile;
import dev.splc.frontend.source.Span;
import dev.splc.frontend.type.Type;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;

/** What one run of the checker knows and gathers across the whole program. */
public final class Compilation {
    private final Workspace workspace;
    private final Options options;
    private final Listener listener;
    private final Set<String> toolkitDirectories = new TreeSet<>();
    private final Map<String, SubmissionParameter> submissionParameters = new LinkedHashMap<>();
    private final Map<Signature, Lazy<SplFunctionBody>> bodies = new HashMap<>();
    private final Set<SourceFile> filesWith2009Spellings = new HashSet<>();
    private final Set<Span> integerListTests = new LinkedHashSet<>();
    private final Set<Signature> calledFromComposites = new LinkedHashSet<>();
    private final Map<Variable, SharedDefinition> sharedVariables = new LinkedHashMap<>();
    private final Map<String, SubmissionParameter> requestedByStatics = new HashMap<>();
    private final Set<Variable> usedVariables = new HashSet<>();
    private String mainComposite = "";
    private int variables;

    public Compilation(Workspace workspace, Options options, Listener listener) {
        this.listener = listener;
        this.workspace = workspace;
        this.options = options;
    }

    public Listener listener() {
        return listener;
    }

    public Workspace workspace() {
        return workspace;
    }

    /** The toolkits whose folder the program asks for; the checker adds to it. */
    public Set<String> toolkitDirectories() {
        return toolkitDirectories;
    }

    public Options options() {
        return options;
    }

    public Variable newVariable(Name name, Type type, Variable.Kind kind, boolean mutable) {
        return new Variable(variables++, name.text(), type, kind, mutable, name.span());
    }

    public void share(SharedDefinition variable) {
        sharedVariables.put(variable.variable(), variable);
    }

    public List<SharedDefinition> sharedVariables() {
        return List.copyOf(sharedVariables.values());
    }

    /** Statics are checked before there is a main composite, so their submission-time values count once they are used. */
    public void noteUse(Expr sharedValue) {
        Exprs.forEach(sharedValue, part -> {
            if (part instanceof Expr.SubmissionValue value && requestedByStatics.containsKey(value.qualifiedName())) {
                submissionParameters.putIfAbsent(value.qualifiedName(), requestedByStatics.get(value.qualifiedName()));
            } else if (part instanceof Expr.Read read && usedVariables.add(read.variable())) {
                noteUse(Objects.requireNonNull(sharedVariables.get(read.variable()))
                        .initializer());
            }
        });
    }

    public void defineFunction(Signature signature, Lazy<SplFunctionBody> body) {
        bodies.put(signature, body);
    }

    public SplFunctionBody body(Signature signature) {
        return Objects.requireNonNull(bodies.get(signature)).get();
    }

    /** Records a submission-time value, unless it contradicts an earlier request. One default serves all requests. */
    public boolean request(SubmissionParameter parameter) {
        SubmissionParameter earlier = submissionParameters.getOrDefault(parameter.qualifiedName(), parameter);
        List<String> defaults = earlier.defaults();
        if (earlier.isList() != parameter.isList()
                || (defaults != null && parameter.defaults() != null && !defaults.equals(parameter.defaults()))) {
            return false;
        }
        submissionParameters.put(parameter.qualifiedName(), defaults == null ? parameter : earlier);
        return true;
    }

    /** The qualified name of the composite being expanded as the main one; empty before that. */
    public String mainComposite() {
        return mainComposite;
    }

    public void startMain(String qualifiedName) {
        if (mainComposite.isEmpty()) {
            requestedByStatics.putAll(submissionParameters);
        }
        usedVariables.clear();
        mainComposite = qualifiedName;
        submissionParameters.clear();
    }

    public void noteCallFromComposite(Signature function) {
        calledFromComposites.add(function);
    }

    public List<Signature> calledFromComposites() {
        return List.copyOf(calledFromComposites);
    }

    public List<SubmissionParameter> submissionParameters() {
        return List.copyOf(submissionParameters.values());
    }

    public void note2009Spelling(Span span) {
        filesWith2009Spellings.add(span.file());
    }

    public void noteIntegerListTest(Span span) {
        integerListTests.add(span);
    }

    /** The uses of {@code in} whose author may have meant the 2009 dialect's test for an index. */
    public List<Span> doubtfulListTests() {
        return integerListTests.stream()
                .filter(span -> filesWith2009Spellings.contains(span.file()))
                .toList();
    }
}
