package io.github.seamline.internal.watch;

import java.net.URL;
import java.security.CodeSource;
import java.security.ProtectionDomain;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;
import org.jspecify.annotations.Nullable;

/**
 * Tells the project's classes from those of libraries. They are the classes in class folders, in a subject's own jar, and
 * in sibling modules. A sibling is known by its packages, such as {@code com.acme}, or by lying in a build's folder.
 */
final class ProjectClasses {
    private static final String SEAMLINE = "io/github/seamline/";

    /** Under these, the name of a project has three parts. */
    private static final List<String> SHARED_ROOTS = Arrays.asList(
            "org/springframework/",
            "org/apache/",
            "org/eclipse/",
            "org/jboss/",
            "org/codehaus/",
            "org/mybatis/",
            "com/google/",
            "com/github/",
            "io/github/",
            "net/sf/",
            "net/sourceforge/",
            "uk/co/",
            "com/ibm/",
            "com/oracle/",
            "com/sun/");

    /** These are libraries even where they have been merged into the project's jar. */
    private static final List<String> LIBRARIES = Arrays.asList(
            "org/springframework/",
            "org/apache/",
            "org/hibernate/",
            "org/eclipse/",
            "org/jboss/",
            "org/mybatis/",
            "org/h2/",
            "org/slf4j/",
            "org/aspectj/",
            "org/jacoco/",
            "org/mockito/",
            "org/testng/",
            "org/junit/",
            "org/hamcrest/",
            "com/google/",
            "com/fasterxml/",
            "com/zaxxer/",
            "ch/qos/",
            "net/bytebuddy/",
            "javax/",
            "jakarta/",
            "kotlin/");

    private static final List<String> GENERATED =
            Arrays.asList("$$", "$HibernateProxy", "$MockitoMock", "$Proxy", "$ByteBuddy", "$SeamlineStandIn");

    private final Set<String> roots = new CopyOnWriteArraySet<>();
    private final Set<String> locations = new CopyOnWriteArraySet<>();
    private final Set<String> singleClasses = new CopyOnWriteArraySet<>();

    /** Adds the packages around a class or package, given with slashes. Returns whether that is new. */
    boolean addRootOf(String name) {
        String[] parts = name.split("/", -1);
        boolean shared = startsWithAny(name, SHARED_ROOTS)
                || (parts[0].length() == 2 && parts.length > 1 && parts[1].matches("com?|org|net|gov|edu|ac"));
        int count = Math.min(shared ? 3 : 2, parts.length - 1);
        return count > 0 && roots.add(String.join("/", Arrays.copyOf(parts, count)) + "/");
    }

    boolean addLocation(@Nullable ProtectionDomain domain) {
        String location = locationOf(domain);
        return location != null && locations.add(location);
    }

    boolean addClass(String name) {
        return singleClasses.add(name);
    }

    boolean contains(String name, @Nullable ProtectionDomain domain) {
        String location = locationOf(domain);
        if (location == null || isSeamline(name)) {
            return false;
        }
        int nested = name.indexOf('$');
        if (nested >= 0 && containsAny(name, GENERATED)) {
            return false;
        } else if (startsWithAny(name, roots)
                || singleClasses.contains(nested < 0 ? name : name.substring(0, nested))) {
            return true;
        }
        boolean folder = (location.startsWith("file:") && location.endsWith("/")) || location.contains("-INF/classes");
        return folder || (!startsWithAny(name, LIBRARIES) && (locations.contains(location) || isBuiltHere(location)));
    }

    private static boolean isBuiltHere(String location) {
        String folder = location.substring(0, location.lastIndexOf('/') + 1);
        return location.startsWith("file:") && (folder.endsWith("/target/") || folder.endsWith("/build/libs/"));
    }

    private static boolean isSeamline(String name) {
        return name.startsWith(SEAMLINE)
                && (name.indexOf('/', SEAMLINE.length()) < 0
                        || name.startsWith(SEAMLINE + "internal/")
                        || name.startsWith(SEAMLINE + "testng/Seamline")
                        || name.startsWith(SEAMLINE + "junit/Seamline"));
    }

    private static @Nullable String locationOf(@Nullable ProtectionDomain domain) {
        CodeSource source = domain == null ? null : domain.getCodeSource();
        URL location = source == null ? null : source.getLocation();
        return location == null ? null : location.getProtocol() + ":" + location.getPath();
    }

    // These run while classes load, where a lambda or a stream could need the very class that is being loaded.

    private static boolean startsWithAny(String name, Collection<String> prefixes) {
        for (String prefix : prefixes) {
            if (name.startsWith(prefix)) {
                return true;
            }
        }
        return false;
    }

    private static boolean containsAny(String name, List<String> marks) {
        for (String mark : marks) {
            if (name.contains(mark)) {
                return true;
            }
        }
        return false;
    }
}
