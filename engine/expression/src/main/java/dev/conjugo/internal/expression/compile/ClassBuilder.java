package dev.conjugo.internal.expression.compile;

import java.lang.invoke.MethodHandles;
import java.lang.reflect.Constructor;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.objectweb.asm.ClassTooLargeException;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodTooLargeException;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Builds a hidden class of this package, which is unloaded once nothing uses it. */
final class ClassBuilder<T> {
    private static final String NAME = ClassBuilder.class.getPackageName().replace('.', '/') + "/Typed";

    private final ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
    private final Class<T> type;

    /** @param type the class to extend, or the interface to implement */
    ClassBuilder(Class<T> type) {
        this.type = type;
        String parent = Type.getInternalName(type.isInterface() ? Object.class : type);
        String[] interfaces = type.isInterface() ? new String[] {Type.getInternalName(type)} : new String[0];
        writer.visit(Opcodes.V17, Opcodes.ACC_FINAL | Opcodes.ACC_SUPER, NAME, null, parent, interfaces);
        method("<init>", void.class, List.of(), out -> {
            out.visitVarInsn(Opcodes.ALOAD, 0);
            out.visitMethodInsn(Opcodes.INVOKESPECIAL, parent, "<init>", "()V", false);
        });
    }

    /** @param body leaves the result, if there is one, on the stack */
    ClassBuilder<T> method(String name, Class<?> result, List<Class<?>> parameters, Consumer<MethodVisitor> body) {
        MethodVisitor out = writer.visitMethod(Opcodes.ACC_PUBLIC, name, descriptor(result, parameters), null, null);
        out.visitCode();
        body.accept(out);
        out.visitInsn(Type.getType(result).getOpcode(Opcodes.IRETURN));
        out.visitMaxs(0, 0);
        out.visitEnd();
        return this;
    }

    static String descriptor(Class<?> result, List<Class<?>> parameters) {
        return Type.getMethodDescriptor(
                Type.getType(result), parameters.stream().map(Type::getType).toArray(Type[]::new));
    }

    /** A source of instances. */
    Supplier<T> load(Supplier<RuntimeException> ifTooLarge) {
        try {
            Constructor<? extends T> constructor = MethodHandles.lookup()
                    .defineHiddenClass(writer.toByteArray(), true)
                    .lookupClass()
                    .asSubclass(type)
                    .getConstructor();
            return () -> {
                try {
                    return constructor.newInstance();
                } catch (ReflectiveOperationException impossible) {
                    throw new LinkageError("a compiled formula cannot be created", impossible);
                }
            };
        } catch (MethodTooLargeException | ClassTooLargeException tooLarge) {
            throw ifTooLarge.get();
        } catch (ReflectiveOperationException impossible) {
            throw new LinkageError("a compiled formula cannot be loaded", impossible);
        }
    }
}
