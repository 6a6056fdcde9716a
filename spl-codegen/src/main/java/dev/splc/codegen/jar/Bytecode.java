package dev.splc.codegen.jar;

import java.util.List;
import java.util.Map;

/**
 * What the Java compiler made of an application.
 *
 * @param files class files and resources, by their path in a jar
 */
public record Bytecode(Map<String, byte[]> files, List<String> warnings) {}
