package dev.splc.codegen.jar;

import dev.splc.runtime.OutOfLine;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.AnnotationVisitor;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Puts {@link OutOfLine} into effect. A jar cannot pass options to the JIT, but HotSpot inlines no method above a certain
 * length of bytecode, and compiles a {@code nop} to nothing.
 */
final class Padding extends ClassVisitor {
    /** The default of {@code -XX:FreqInlineSize}. */
    private static final int LONGEST_INLINED = 325;

    private static final String MARK = Type.getDescriptor(OutOfLine.class);

    private Padding(ClassVisitor next) {
        super(Opcodes.ASM9, next);
    }

    static byte[] apply(byte[] classFile) {
        if (!new String(classFile, StandardCharsets.ISO_8859_1).contains(MARK)) {
            return classFile;
        }
        ClassWriter writer = new ClassWriter(0);
        new ClassReader(classFile).accept(new Padding(writer), 0);
        return writer.toByteArray();
    }

    @Override
    public MethodVisitor visitMethod(
            int access, String name, String descriptor, @Nullable String signature, String @Nullable [] exceptions) {
        return new MethodVisitor(Opcodes.ASM9, super.visitMethod(access, name, descriptor, signature, exceptions)) {
            private boolean isMarked;

            @Override
            public @Nullable AnnotationVisitor visitAnnotation(String type, boolean visible) {
                // javac repeats a method's annotations on its bridge, which would only add a call.
                isMarked |= type.equals(MARK) && (access & Opcodes.ACC_BRIDGE) == 0;
                return super.visitAnnotation(type, visible);
            }

            @Override
            public void visitCode() {
                super.visitCode();
                for (int i = 0; isMarked && i < LONGEST_INLINED; i++) {
                    super.visitInsn(Opcodes.NOP);
                }
            }
        };
    }
}
