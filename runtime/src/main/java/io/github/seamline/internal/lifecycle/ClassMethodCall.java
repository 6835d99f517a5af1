package io.github.seamline.internal.lifecycle;

import io.github.seamline.SeamlineException;
import io.github.seamline.internal.scope.Failure;
import io.github.seamline.internal.scope.Member;
import io.github.seamline.internal.scope.TestScope;
import io.github.seamline.internal.scope.TestScope.Purpose;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One call of a method that sets up or tears down a whole class, with the scope that lasts for that call. */
public final class ClassMethodCall {
    private final TestScope scope;
    private final @Nullable ClassSetUp setUp;
    private final List<Member> inheritedCopies;
    private final String title;

    private ClassMethodCall(TestScope scope, @Nullable ClassSetUp setUp, List<Member> inheritedCopies, String title) {
        this.scope = scope;
        this.setUp = setUp;
        this.inheritedCopies = inheritedCopies;
        this.title = title;
    }

    /**
     * Begins a set-up method, in which the injections of the earlier ones fire.
     *
     * @param title names the method at the start of a message, such as "The @BeforeClass method connect"
     */
    public static ClassMethodCall ofSetUp(ScopeOpener opener, ClassSetUp setUp, String title) {
        TestScope scope = opener.open(Purpose.CLASS_SET_UP);
        return new ClassMethodCall(scope, setUp, setUp.copyTo(scope), title);
    }

    /** Begins a tear-down method, which may call {@code clearAt} but has no test to inject into. */
    public static ClassMethodCall ofTearDown(ScopeOpener opener) {
        return new ClassMethodCall(opener.open(Purpose.CLASS_TEAR_DOWN), null, Collections.emptyList(), "");
    }

    /** Clears the scope, and returns what the method fails with, or null if it passes or is skipped. */
    public @Nullable Throwable end(MethodResult result) {
        if (setUp != null) {
            if (scope.hasOpenScopeInside()) {
                scope.fail(Failure.ofRefusal(new SeamlineException(title
                        + " left a scope from open() unclosed, and that cannot span tests. Call the verbs without"
                        + " open(), and they apply to each test of the class.")));
            }
            setUp.keep(scope.members(), inheritedCopies);
        }
        Throwable failure = result.joinedWith(scope.verify(false));
        discard();
        if (setUp != null && (failure != null || result.isSkipped())) {
            setUp.waive();
        }
        return failure;
    }

    /** Clears the scope of a method whose end the runner never reported. */
    public void discard() {
        scope.discard();
    }
}
