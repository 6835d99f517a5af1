package io.github.seamline.internal;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/** The classes on a thread's stack. Java 8 tells them to a SecurityManager, and later JDKs to a StackWalker. */
final class CallStack {
    private CallStack() {}

    /** Returns the class of each method, innermost first, without this one, lambdas and reflection. */
    static List<Class<?>> classes() {
        List<Class<?>> classes = JdkModules.EXIST ? StackSince9.classes() : StackOf8.classes();
        classes.removeIf(type -> type == Jdk.class
                || type.getName().startsWith(CallStack.class.getName())
                || (type.isSynthetic() && type.getName().contains("$$Lambda")));
        return classes;
    }

    @SuppressWarnings("removal") // It is used on Java 8 alone.
    private static final class StackOf8 extends SecurityManager {
        static List<Class<?>> classes() {
            return new ArrayList<>(Arrays.<Class<?>>asList(new StackOf8().getClassContext()));
        }
    }

    private static final class StackSince9 {
        static List<Class<?>> classes() {
            try {
                Class<?> walker = Class.forName("java.lang.StackWalker");
                Class<?> option = Class.forName("java.lang.StackWalker$Option");
                Object instance = walker.getMethod("getInstance", option)
                        .invoke(null, option.getField("RETAIN_CLASS_REFERENCE").get(null));
                List<Object> frames = new ArrayList<>();
                walker.getMethod("forEach", Consumer.class).invoke(instance, (Consumer<Object>) frames::add);
                Method declaringClass =
                        Class.forName("java.lang.StackWalker$StackFrame").getMethod("getDeclaringClass");
                List<Class<?>> classes = new ArrayList<>();
                for (Object frame : frames) {
                    classes.add((Class<?>) declaringClass.invoke(frame));
                }
                return classes;
            } catch (ReflectiveOperationException e) {
                throw new LinkageError("This JDK has no usable StackWalker", e);
            }
        }
    }
}
