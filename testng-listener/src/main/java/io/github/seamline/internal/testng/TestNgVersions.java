package io.github.seamline.internal.testng;

import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Collection;
import org.jspecify.annotations.Nullable;
import org.testng.IConfigurationListener;
import org.testng.IInvokedMethod;
import org.testng.IResultMap;
import org.testng.ITestNGMethod;
import org.testng.ITestResult;
import org.testng.annotations.AfterMethod;
import org.testng.annotations.Test;
import org.testng.collections.Lists;
import org.testng.xml.XmlTest;

/** All that differs between TestNG 6.9 and the latest version. What some version lacks is called by reflection. */
final class TestNgVersions {
    private static final @Nullable Method WAS_RETRIED = find(ITestResult.class, "wasRetried");
    private static final @Nullable Method HAS_MORE_INVOCATION = find(ITestNGMethod.class, "hasMoreInvocation");
    private static final @Nullable Method DATA_PROVIDER = find(ITestNGMethod.class, "getDataProviderMethod");
    private static final @Nullable Method ONLY_FOR_GROUPS = find(AfterMethod.class, "onlyForGroups");

    /** It returns a string in the early versions of 6.9, and an enum afterwards. */
    private static final @Nullable Method PARALLEL = find(XmlTest.class, "getParallel");

    private TestNgVersions() {}

    static boolean isAtLeast7() {
        return WAS_RETRIED != null;
    }

    /** Returns false on TestNG 6, which does not say. */
    static boolean wasRetried(ITestResult result) {
        return Boolean.TRUE.equals(call(WAS_RETRIED, result));
    }

    static boolean isParallel(XmlTest test) {
        String mode = String.valueOf(call(PARALLEL, test));
        return !(mode.equalsIgnoreCase("none") || mode.equalsIgnoreCase("false") || mode.equals("null"));
    }

    static String[] onlyForGroups(AfterMethod tearDown) {
        Object groups = call(ONLY_FOR_GROUPS, tearDown);
        return groups == null ? new String[0] : (String[]) groups;
    }

    /** Returns whether a test method that has just been reported may be invoked again, for another row or repetition. */
    static boolean mayRunAgain(ITestNGMethod test) {
        if (HAS_MORE_INVOCATION == null) {
            return test.getCurrentInvocationCount() < test.getParameterInvocationCount() * test.getInvocationCount();
        }
        // If the data provider throws, TestNG asks it next and reports that.
        return !Boolean.FALSE.equals(call(HAS_MORE_INVOCATION, test));
    }

    /** Returns whether a test's rows are known to run one after another. So they do if there is no data provider. */
    static boolean hasSerialRows(ITestResult test) {
        if (DATA_PROVIDER == null) {
            return !mayHaveRows(test);
        }
        Object provider = call(DATA_PROVIDER, test.getMethod());
        return provider == null
                || Boolean.FALSE.equals(call(find(DATA_PROVIDER.getReturnType(), "isParallel"), provider));
    }

    /** Returns whether a test that has just run is sure to have had its data provider's last row, or has no provider. */
    static boolean isLastRow(ITestResult test) {
        // Parallel rows are all drawn before any runs, so nothing tells which is the last.
        return hasSerialRows(test) && (call(DATA_PROVIDER, test.getMethod()) == null || !mayRunAgain(test.getMethod()));
    }

    /**
     * Returns the instance that a configuration method is called on, if TestNG keeps that with the invocation, as it
     * does up to 7.3. From 7.0 to 7.9, the method's result may name any of a factory's instances.
     */
    static @Nullable Object targetOf(IInvokedMethod invocation) {
        try {
            Field target = invocation.getClass().getDeclaredField("m_instance");
            target.setAccessible(true);
            return target.get(invocation);
        } catch (ReflectiveOperationException absent) {
            return null;
        }
    }

    /** From 7.5 on, the end of a test is reported to the last listener first. */
    static boolean reportsInReverse() {
        ClassLoader loader = ITestResult.class.getClassLoader();
        return find(Lists.class, "newReversedArrayList", Collection.class) != null
                || loader.getResource("org/testng/internal/ListenerOrderDeterminer.class") != null;
    }

    static void add(ITestResult result, IResultMap results) {
        Method add = find(IResultMap.class, "addResult", ITestResult.class);
        if (add != null) {
            call(add, results, result);
        } else {
            add = find(IResultMap.class, "addResult", ITestResult.class, ITestNGMethod.class);
            call(add, results, result, result.getMethod());
        }
    }

    /** Calls both forms of the event, as TestNG does from 7.3 on. Gradle's listener throws at the second. */
    static void reportFailure(ITestResult configuration, IConfigurationListener listener) {
        listener.onConfigurationFailure(configuration);
        Method withTest =
                find(IConfigurationListener.class, "onConfigurationFailure", ITestResult.class, ITestNGMethod.class);
        call(withTest, listener, configuration, null);
    }

    private static boolean mayHaveRows(ITestResult test) {
        Test declared = TestNgResults.javaMethodOf(test.getMethod()).getAnnotation(Test.class);
        return test.getParameters().length > 0
                || (declared != null && !declared.dataProvider().isEmpty());
    }

    private static @Nullable Method find(Class<?> type, String name, Class<?>... parameters) {
        try {
            return type.getMethod(name, parameters);
        } catch (NoSuchMethodException absent) {
            return null;
        }
    }

    /** Returns null if this version lacks the method, or if it throws: a listener that throws would end the run. */
    private static @Nullable Object call(@Nullable Method method, Object target, @Nullable Object... arguments) {
        try {
            return method == null ? null : method.invoke(target, arguments);
        } catch (InvocationTargetException | IllegalAccessException unanswered) {
            return null;
        }
    }
}
