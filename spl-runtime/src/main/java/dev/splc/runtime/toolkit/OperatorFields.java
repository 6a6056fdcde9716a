package dev.splc.runtime.toolkit;

import java.lang.annotation.Annotation;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Finds the annotated fields of an operator's class, for the compiler and the run alike. */
public final class OperatorFields {
    private OperatorFields() {}

    /** Those of the class and its superclasses, in an order that is the same on every JVM. */
    public static List<Field> annotated(Class<?> type, Class<? extends Annotation> annotation) {
        List<Field> found = new ArrayList<>();
        for (Class<?> owner = type; owner != null; owner = owner.getSuperclass()) {
            Map<String, Field> byName = new TreeMap<>();
            for (Field field : owner.getDeclaredFields()) {
                if (field.isAnnotationPresent(annotation)) {
                    field.setAccessible(true);
                    byName.put(field.getName(), field);
                }
            }
            found.addAll(byName.values());
        }
        return found;
    }
}
