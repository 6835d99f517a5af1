package io.github.seamline.internal.state;

import io.github.seamline.internal.Jdk;
import java.lang.annotation.Annotation;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.StampedLock;
import org.jspecify.annotations.Nullable;

/**
 * Shows the data in classes that only look like infrastructure. A superclass such as Thread, or an annotation such as
 * Component, says nothing about the fields that a class adds. So those of its fields that hold data follow its title.
 */
final class InfrastructureViews {
    private static final Set<String> INJECTING =
            new HashSet<>(Arrays.asList("Autowired", "Inject", "Resource", "EJB", "PersistenceContext"));

    private InfrastructureViews() {}

    /** Returns the reader for a class outside the JDK, or null if the general rules already show all its data. */
    static @Nullable ObjectReader of(Class<?> type, Set<String> supertypes) throws ReflectiveOperationException {
        ObjectReader general = ObjectReaders.of(type);
        Class<?> base = TypeNames.jdkBase(type);
        if (!OpaqueShape.isInfrastructure(general) || Infrastructure.isOnlyMachinery(supertypes)) {
            return null;
        }
        if (isData(type) || inheritsJdkData(type)) {
            return ObjectReaders.ofData(type);
        }
        Class<?> framework = type;
        while (!framework.equals(base) && !isSpringsInfrastructure(framework)) {
            framework = framework.getSuperclass();
        }
        FieldLayout own = FieldLayout.of(type, framework);
        Viewer ofResource = ResourceViews.ofSuperclass(type);
        Viewer inherited = ofResource != null ? ofResource : HelperViews.ofSuperclass(base);
        if (own.hidden == own.fieldCount() && inherited == null) {
            return null;
        }
        String title = ((OpaqueShape) general).title;
        return ViewReader.infrastructure(live -> new View(title)
                .fields(own, live, InfrastructureViews::holdsData)
                .with("super", inherited == null ? null : inherited.of(live)));
    }

    /** Returns whether a class extends a collection, an exception or another class of the JDK that holds data. */
    static boolean inheritsJdkData(Class<?> type) {
        Class<?> base = TypeNames.jdkBase(type);
        return !ObjectReaders.holdsNoData(base) && !OpaqueShape.isInfrastructure(ObjectReaders.of(base));
    }

    /** The fields of such a class are wiring. Those of Spring's other classes, such as a cache's, are data. */
    private static boolean isSpringsInfrastructure(Class<?> type) {
        return type.getName().startsWith("org.springframework.")
                && OpaqueShape.isInfrastructure(ObjectReaders.of(type));
    }

    /** Returns whether a class that the general rules call infrastructure has no calls that are worth pinning. */
    static boolean standsForData(Class<?> type) {
        Set<String> supertypes = TypeNames.supertypes(type);
        if (TypeNames.isProxy(type)) {
            return Annotation.class.isAssignableFrom(type);
        }
        return supertypes.contains("org.springframework.core.io.ByteArrayResource")
                || (isData(type) && !Infrastructure.isOnlyMachinery(supertypes));
    }

    /** Returns whether a class is plain data, although it extends a lock or is marked as a bean. */
    private static boolean isData(Class<?> type) {
        Class<?> base = TypeNames.jdkBase(type);
        boolean lock = Lock.class.isAssignableFrom(base)
                || ReadWriteLock.class.isAssignableFrom(base)
                || base == StampedLock.class;
        return !type.equals(base) && (lock || Infrastructure.isMarkedAsData(type));
    }

    /** Returns the reader for a generated class that holds data, or null for a mock or the proxy of a bean. */
    static @Nullable ObjectReader ofProxy(Class<?> type, Set<String> supertypes) {
        String imitated = TypeNames.imitatedBy(type);
        if (Annotation.class.isAssignableFrom(type) && Proxy.isProxyClass(type)) {
            return ViewReader.original(live -> members((Annotation) live));
        }
        if (supertypes.contains("org.springframework.data.projection.TargetAware")) {
            return ViewReader.uncopied(
                    live -> new View("projection " + imitated).field("target", Reflection.call(live, "getTarget")));
        }
        if (!isProxyWithOwnState(type, supertypes)) {
            return null;
        }
        Class<?> written = type.getSuperclass();
        FieldLayout fields = FieldLayout.of(written, TypeNames.jdkBase(written));
        return ViewReader.infrastructure(
                live -> new View("<proxy " + imitated + ">").fields(fields, live, InfrastructureViews::holdsData));
    }

    /** A lazy-loading subclass, as MyBatis makes, keeps its data in the inherited fields. Spring's keep none there. */
    private static boolean isProxyWithOwnState(Class<?> type, Set<String> supertypes) {
        String name = type.getName();
        return !Proxy.isProxyClass(type)
                && !TypeNames.isJdk(type.getSuperclass())
                && !name.contains("Mock")
                && !name.contains("SpringCGLIB")
                && !name.contains("_Weld")
                && !supertypes.contains("org.springframework.aop.SpringProxy")
                && !Infrastructure.isOnlyMachinery(supertypes);
    }

    private static View members(Annotation annotation) throws ReflectiveOperationException {
        View view = new View("annotation " + TypeNames.of(annotation.annotationType()));
        Method[] members = annotation.annotationType().getDeclaredMethods();
        Arrays.sort(members, Comparator.comparing(Method::getName));
        for (Method member : members) {
            if (!member.isSynthetic()) {
                view.field(
                        Quoting.name(member.getName()), Jdk.accessible(member).invoke(annotation));
            }
        }
        return view;
    }

    /** Wiring is left out, so that giving a service another collaborator changes no snapshot. */
    private static boolean holdsData(Field field, @Nullable Object value) {
        if (value == null || (InlineMocks.exist() && InlineMocks.isMock(value))) {
            return false;
        }
        for (Annotation annotation : field.getAnnotations()) {
            if (INJECTING.contains(annotation.annotationType().getSimpleName())) {
                return false;
            }
        }
        Class<?> type = value.getClass();
        ObjectReader view = Views.of(type);
        if (view instanceof ViewReader && ((ViewReader) view).copying == ViewReader.Copying.INFRASTRUCTURE) {
            return !Infrastructure.isBean(type, TypeNames.supertypes(type));
        }
        return !OpaqueShape.isInfrastructure(view != null ? view : ObjectReaders.of(type));
    }
}
