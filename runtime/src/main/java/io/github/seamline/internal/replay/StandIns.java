package io.github.seamline.internal.replay;

import io.github.seamline.internal.Jdk;
import io.github.seamline.internal.graph.ClassLookup;
import io.github.seamline.internal.graph.CollaboratorTypes;
import io.github.seamline.internal.graph.StoredObject;
import io.github.seamline.internal.spi.Watcher;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** Makes the objects that stand for collaborators in a replay. Watched code never gets as far as calling them. */
final class StandIns {
    private static final ClassValue<Map<List<Class<?>>, Class<?>>> SUBCLASSES =
            new ClassValue<Map<List<Class<?>>, Class<?>>>() {
                @Override
                protected Map<List<Class<?>>, Class<?>> computeValue(Class<?> base) {
                    return new ConcurrentHashMap<>();
                }
            };

    private final ClassLookup classes;
    private final Watcher watcher;
    private final Function<String, Error> refusal;

    /** {@code refusal} gives the error for a call from code that is not watched, such as {@code OrderDao.find}. */
    StandIns(ClassLookup classes, Watcher watcher, Function<String, Error> refusal) {
        this.classes = classes;
        this.watcher = watcher;
        this.refusal = refusal;
    }

    /** Returns an object of all those of the types that are on the class path. A driver's own classes need not be. */
    Object make(StoredObject collaborator) throws ReflectiveOperationException {
        if (collaborator.type.equals(ClassLoader.class.getName())) {
            return classes.loader;
        }
        Class<?> base = Object.class;
        List<Class<?>> interfaces = new ArrayList<>();
        for (String name : collaborator.types()) {
            Class<?> type = classes.find(name);
            if (type != null && type.isInterface()) {
                interfaces.add(type);
            } else if (type != null && base == Object.class) {
                base = type;
            }
        }
        if (base == Object.class && interfaces.isEmpty()) {
            classes.require(collaborator.className());
        }
        String name = ClassLookup.simple(collaborator.className());
        if (base == Object.class) {
            return proxy(name, interfaces);
        }
        Class<?> extended = base;
        interfaces.removeIf(type -> type.isAssignableFrom(extended) || !Modifier.isPublic(type.getModifiers()));
        Class<?> built = SUBCLASSES.get(base).get(interfaces);
        if (built == null) {
            built = subclassOrSelf(base, interfaces);
            SUBCLASSES.get(base).put(interfaces, built);
        }
        Object standIn = Jdk.allocate(built);
        if (built != base) {
            Function<String, Error> refuse = method -> refusal.apply(name + "." + method);
            built.getField("refusal").set(standIn, refuse);
        }
        return standIn;
    }

    /** Returns a subclass that refuses every call, or the class itself if it is final or not public. */
    private Class<?> subclassOrSelf(Class<?> base, List<Class<?>> interfaces) throws ReflectiveOperationException {
        try {
            Class<?> subclass = watcher.subclass(base, interfaces, CollaboratorTypes.STAND_IN_SUFFIX, classes.loader);
            // The JVM verifies a class only when it is first used.
            return Jdk.allocate(subclass).getClass();
        } catch (IncompatibleClassChangeError | VerifyError cannotBeExtended) {
            return base;
        }
    }

    @SuppressWarnings("ReferenceEquality")
    private Object proxy(String name, List<Class<?>> interfaces) {
        ClassLoader loader = classes.loader;
        for (Class<?> type : interfaces) {
            loader = Modifier.isPublic(type.getModifiers()) || Jdk.isJdkClass(type) ? loader : type.getClassLoader();
        }
        interfaces.removeIf(type -> Jdk.isJdkClass(type) && !Jdk.isApi(type));
        return Proxy.newProxyInstance(loader, interfaces.toArray(new Class<?>[0]), (self, method, arguments) -> {
            if (method.getDeclaringClass() != Object.class) {
                throw refusal.apply(name + "." + method.getName());
            } else if (method.getName().equals("equals")) {
                return self == arguments[0];
            }
            return method.getName().equals("hashCode") ? (Object) System.identityHashCode(self) : name;
        });
    }
}
