package dev.splc.codegen.toolkit;

import dev.splc.codegen.source.Folder;
import dev.splc.codegen.source.XmlElement;
import dev.splc.codegen.source.XmlFiles;
import dev.splc.frontend.check.expression.Prototypes;
import dev.splc.frontend.source.SourceFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds what a toolkit implements for IBM's C++ or Java interfaces, so that a use of it can say why it fails. */
final class IbmDeclarations {
    private static final String ADVICE = ", which splc cannot run; docs/toolkits.md shows how to write it for splc";
    private static final Pattern IMPORT = Pattern.compile("(?m)^\\s*import\\s+(static\\s+)?com\\.ibm\\.streams\\.");
    private static final Pattern PACKAGE = Pattern.compile("(?m)^\\s*package\\s+([\\w.]+)");

    /** An annotation's arguments, and the name of the class or method after it. */
    private static final Pattern ANNOTATED =
            Pattern.compile("@(PrimitiveOperator|Function)\\b(\\s*\\((?:\"(?:\\\\.|[^\"\\\\])*+\"|[^\")])*+\\))?"
                    + "(?=[\\s\\S]*?(?:\\bclass\\s+(\\w+)|\\bstatic\\s[^(=;]*?(\\w+)\\s*\\())");

    /** By qualified name, what to tell the user. */
    final Map<String, String> reasons = new TreeMap<>();

    static boolean usesIbmInterface(SourceFile java) {
        return IMPORT.matcher(java.text()).find();
    }

    /** A model is {@code NAMESPACE/Op/Op.xml}, or an XML file in {@code NAMESPACE/native.function}. */
    void addModels(Folder folder, List<Path> files) throws IOException {
        for (Path file : files) {
            List<String> steps = List.of(folder.relative(file).split("/", -1));
            if (steps.size() < 2 || !file.toString().endsWith(".xml")) {
                continue;
            }
            String parent = steps.get(steps.size() - 2);
            String namespace = String.join(".", steps.subList(0, steps.size() - 2));
            boolean holdsFunctions = parent.equals("native.function");
            if (holdsFunctions || steps.get(steps.size() - 1).equals(parent + ".xml")) {
                // Nothing here can be used, so a malformed model need not stop a build.
                XmlFiles.read(file, folder.nameOf(file), unused -> {})
                        .ifPresent(model -> addModel(model, namespace, parent));
            }
        }
    }

    private void addModel(XmlElement model, String namespace, String folderName) {
        String place = model.span().file().name();
        if (model.name().equals("operatorModel")) {
            add(
                    namespace,
                    folderName,
                    "an operator",
                    model.child("javaOperatorModel").isPresent(),
                    place);
        }
        for (XmlElement prototype : model.descendants("prototype")) {
            if (folderName.equals("native.function") && prototype.text().contains("(")) {
                boolean isJava = !model.descendants("javaFunctionSet").isEmpty() || place.endsWith("javaFunction.xml");
                add(namespace, Prototypes.nameOf(prototype.text()), "a native function", isJava, place);
            }
        }
    }

    /** IBM's tools make models from these annotations, but sources are often kept without them. */
    void addAnnotated(SourceFile java) {
        Matcher inPackage = PACKAGE.matcher(java.text());
        String packageName = inPackage.find() ? inPackage.group(1) : "";
        Matcher annotated = ANNOTATED.matcher(java.text());
        while (annotated.find()) {
            String arguments = Objects.requireNonNullElse(annotated.group(2), "");
            add(
                    argument(arguments, "namespace").orElse(packageName),
                    argument(arguments, "name").orElse(annotated.group(annotated.group(3) == null ? 4 : 3)),
                    annotated.group(1).equals("Function") ? "a native function" : "an operator",
                    true,
                    java.name());
        }
    }

    private static Optional<String> argument(String arguments, String name) {
        Matcher value = Pattern.compile("\\b" + name + "\\s*=\\s*\"([\\w.]+)\"").matcher(arguments);
        return value.find() ? Optional.of(value.group(1)) : Optional.empty();
    }

    private void add(String namespace, String name, String kind, boolean isJava, String place) {
        reasons.putIfAbsent(
                namespace + "::" + name,
                "`" + name + "` is " + kind + " written for IBM's " + (isJava ? "Java" : "C++") + " interface (" + place
                        + ")" + ADVICE);
    }
}
