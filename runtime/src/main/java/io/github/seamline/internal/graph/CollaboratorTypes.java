package io.github.seamline.internal.graph;

import io.github.seamline.internal.Jdk;
import io.github.seamline.internal.state.TypeNames;
import java.io.Serializable;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.regex.Pattern;

/** Names what a stand-in for an object has to be, with no name that a compiler or a proxy library made up. */
public final class CollaboratorTypes {
    /** Ends the name of each class that is generated for a stand-in. */
    public static final String STAND_IN_SUFFIX = "$SeamlineStandIn";

    private static final Pattern PLUMBING = Pattern.compile(
            "org\\.springframework\\.(aop|cglib)\\..*"
                    + "|org\\.springframework\\.core\\.(Decorating|Infrastructure)Proxy|.*\\.cglib\\..*|org\\.mockito\\..*"
                    + "|javassist\\..*|.*\\.TransactionalProxy|java\\.io\\.Serializable|java\\.lang\\.Cloneable|(sun|jdk)\\..*");

    private static final Pattern STANDARD = Pattern.compile(
            "java\\.sql\\.(Connection|(Prepared|Callable)?Statement|ResultSet|\\w+MetaData|Array|Blob|N?Clob)|javax\\.sql\\.DataSource|(javax|jakarta)\\.persistence\\.(EntityManager|(Typed)?Query)");

    private static final ClassValue<String> INTERFACES = new ClassValue<String>() {
        @Override
        protected String computeValue(Class<?> type) {
            Set<String> names = new LinkedHashSet<>();
            for (Class<?> owner = type; owner != null; owner = owner.getSuperclass()) {
                for (Class<?> implemented : owner.getInterfaces()) {
                    if (!PLUMBING.matcher(implemented.getName()).matches()) {
                        names.add(implemented.getName());
                    }
                }
            }
            // An implementation's own interfaces, such as a driver's, may be missing in a replay. Those of the standard
            // are not.
            TypeNames.supertypes(type).stream()
                    .filter(name -> STANDARD.matcher(name).matches())
                    .sorted()
                    .forEach(names::add);
            return String.join(", ", names);
        }
    };

    private static final ClassValue<String> WITH_CLASS = new ClassValue<String>() {
        @Override
        protected String computeValue(Class<?> type) {
            Class<?> written = writtenClass(type);
            String interfaces = INTERFACES.get(type);
            if (written == Object.class) {
                return interfaces.isEmpty() ? written.getName() : interfaces;
            }
            // The JDK's class stands in where the object's own, such as a driver's stream, is missing.
            Class<?> base = writtenClass(TypeNames.jdkBase(written));
            boolean extendsJdk = base != written && base != Object.class;
            String classes = written.getName() + (extendsJdk ? ", " + base.getName() : "");
            return Arrays.stream(interfaces.split(", ", -1))
                    .filter(name -> !name.isEmpty())
                    .reduce(classes, (all, next) -> all + ", " + next);
        }
    };

    private CollaboratorTypes() {}

    /**
     * Returns the types, between commas. Where the code knows the object by an interface, its class is left out, so
     * that a replay neither needs nor initialises it.
     */
    public static String of(Class<?> type, Class<?> declared) {
        if (ClassLoader.class.isAssignableFrom(type) && declared.isAssignableFrom(ClassLoader.class)) {
            return ClassLoader.class.getName();
        }
        String interfaces = INTERFACES.get(type);
        boolean enough = declared.isInterface() && declared != Serializable.class && !interfaces.isEmpty();
        return enough ? interfaces : WITH_CLASS.get(type);
    }

    /** Returns the first class, from this one up, that a person wrote and that has the same name on every JDK. */
    public static Class<?> writtenClass(Class<?> type) {
        Class<?> written = type;
        while (written != Object.class
                && (TypeNames.isProxy(written)
                        || TypeNames.isLambda(written)
                        || written.isAnonymousClass()
                        || written == Proxy.class
                        || written.getName().endsWith(STAND_IN_SUFFIX)
                        || (Jdk.isJdkClass(written) && !Jdk.isApi(written)))) {
            written = written.getSuperclass();
        }
        return written;
    }
}
