package dev.splc.codegen.jar;

import dev.splc.runtime.CarriesLibrary;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.AnnotationVisitor;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.FieldVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** The classes that the JVM may load on behalf of one class file, by their internal names. */
public final class ClassReferences extends ClassVisitor {
    private static final int CONSTANT_CLASS = 7;
    private static final int CONSTANT_NAME_AND_TYPE = 12;
    private static final int CONSTANT_METHOD_TYPE = 16;

    final Set<String> classes = new TreeSet<>();

    /** The classes that its {@link CarriesLibrary} names, in order. */
    final List<String> libraries = new ArrayList<>();

    /** The folders that it names in the first library's jar. */
    final List<String> folders = new ArrayList<>();

    private ClassReferences() {
        super(Opcodes.ASM9);
    }

    /** The same classes, by their path in a jar. */
    public static Set<String> filesNeededBy(byte[] classFile) {
        return of(classFile).classes.stream()
                .map(name -> name + ".class")
                .collect(Collectors.toCollection(TreeSet::new));
    }

    static ClassReferences of(byte[] classFile) {
        ClassReferences references = new ClassReferences();
        ClassReader reader = new ClassReader(classFile);
        char[] buffer = new char[reader.getMaxStringLength()];
        for (int item = 1; item < reader.getItemCount(); item++) {
            // The slot after a long or a double is empty.
            int offset = reader.getItem(item);
            switch (offset == 0 ? 0 : reader.readByte(offset - 1)) {
                case CONSTANT_CLASS -> references.add(Type.getObjectType(reader.readUTF8(offset, buffer)));
                case CONSTANT_NAME_AND_TYPE -> references.add(Type.getType(reader.readUTF8(offset + 2, buffer)));
                case CONSTANT_METHOD_TYPE -> references.add(Type.getType(reader.readUTF8(offset, buffer)));
                default -> {}
            }
        }
        reader.accept(references, ClassReader.SKIP_CODE);
        return references;
    }

    private void add(Type type) {
        switch (type.getSort()) {
            case Type.OBJECT -> classes.add(type.getInternalName());
            case Type.ARRAY -> add(type.getElementType());
            case Type.METHOD -> {
                add(type.getReturnType());
                Arrays.stream(type.getArgumentTypes()).forEach(this::add);
            }
            default -> {}
        }
    }

    @Override
    public @Nullable FieldVisitor visitField(
            int access, String name, String descriptor, @Nullable String signature, @Nullable Object value) {
        add(Type.getType(descriptor));
        return null;
    }

    @Override
    public @Nullable MethodVisitor visitMethod(
            int access, String name, String descriptor, @Nullable String signature, String @Nullable [] exceptions) {
        add(Type.getType(descriptor));
        return null;
    }

    @Override
    public @Nullable AnnotationVisitor visitAnnotation(String descriptor, boolean visible) {
        if (!descriptor.equals(Type.getDescriptor(CarriesLibrary.class))) {
            return null;
        }
        return new AnnotationVisitor(Opcodes.ASM9) {
            @Override
            public AnnotationVisitor visitArray(String name) {
                return this;
            }

            @Override
            public void visit(@Nullable String name, Object value) {
                if (value instanceof Type type) {
                    libraries.add(type.getInternalName());
                } else {
                    folders.add((String) value);
                }
            }
        };
    }
}
