package io.github.seamline.layering;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.*;

import com.tngtech.archunit.core.domain.AccessTarget.MethodCallTarget;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaMethodCall;
import io.github.seamline.forks.ForkedProject;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** The listener calls nothing that a supported version of TestNG lacks, also on paths that no other test takes. */
public class TestNgLinkageTest {
    @DataProvider
    Object[] versions() {
        return "6.9.4 6.9.10 6.14.3 7.0.0 7.4.0 7.5.1 7.9.0 7.12.0".split(" ");
    }

    @Test(dataProvider = "versions")
    public void eachMethodThatTheListenerCallsExists(String version) throws Exception {
        Path jar = ForkedProject.libraries("testng-" + version).get(0);
        List<JavaMethodCall> calls = ProductModule.TESTNG_LISTENER.classes().stream()
                .filter(type -> version.startsWith("7") || !type.getSimpleName().equals("TestNg7Listener"))
                .flatMap(type -> type.getMethodCallsFromSelf().stream())
                .filter(call -> call.getTargetOwner().getPackageName().startsWith("org.testng"))
                .toList();

        try (URLClassLoader testng = new URLClassLoader(new URL[] {jar.toUri().toURL()}, null)) {
            assertThat(calls, hasSize(greaterThan(30)));
            assertThat(
                    calls.stream()
                            .filter(call -> !links(call.getTarget(), testng))
                            .toList(),
                    is(empty()));
        }
    }

    /** Looks up the one method, since reflection would load the types of all, and some need Guice. */
    private static boolean links(MethodCallTarget target, ClassLoader testng) {
        try {
            List<Class<?>> parameters = new ArrayList<>();
            for (JavaClass parameter : target.getRawParameterTypes()) {
                parameters.add(load(parameter, testng));
            }
            MethodType type = MethodType.methodType(load(target.getRawReturnType(), testng), parameters);
            MethodHandles.publicLookup()
                    .in(load(target.getOwner(), testng))
                    .findVirtual(load(target.getOwner(), testng), target.getName(), type);
            return true;
        } catch (ReflectiveOperationException e) {
            return false;
        }
    }

    private static Class<?> load(JavaClass type, ClassLoader testng) throws ClassNotFoundException {
        return type.isPrimitive() ? type.reflect() : Class.forName(type.getName(), false, testng);
    }
}
