package io.github.seamline;

import io.github.seamline.internal.Jdk;
import io.github.seamline.internal.region.NamedRegion;
import io.github.seamline.internal.scope.TestScope;
import io.github.seamline.internal.verb.CaptureVerbs;
import io.github.seamline.internal.verb.JumpVerbs;
import io.github.seamline.internal.verb.NamedPoint;
import io.github.seamline.internal.verb.Verbs;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Reaches into the middle of a method from a test. The only change to the code under test is a comment, or none.
 *
 * <pre>{@code
 * void foo(int a1, int a2) {                    // legacy code
 *     loadFromDatabase();
 *     // <FOO:1>
 *     int sum = 0;
 *     for (int i = 1; i <= a1; i++) sum += i;
 *     // <FOO:2>
 *     sendMail(sum);
 * }
 *
 * static final Point START = label(Foo.class, "FOO:1");
 * static final Point END = label(Foo.class, "FOO:2");
 *
 * gotoAt(START);                                // in the test: leave out the database
 * assignAt(START, "a1", 15);
 * Capture end = captureAt(END, "sum");
 * returnAt(END);                                // and the mail
 *
 * new Foo().foo(0, 0);
 *
 * assertThat(end, hasVariable("sum", 120));
 * }</pre>
 *
 * <p>Most of a service method's work is calls. They need no label, since a call is named by its callee:
 *
 * <pre>{@code
 * answerAt(call(OrderService.class, Date.class, "new"), new Date(0));     // stop the clock
 * answerAt(call(OrderService.class, Mailer.class, "send"));               // send no mail
 * Capture log = captureAt(calls(OrderService.class, OrderDao.class, Mailer.class));
 *
 * service.checkout(cart);
 *
 * assertThat(log, matchesSnapshot("checkout"));   // which calls, in which order, with which arguments
 * }</pre>
 *
 * <p>Where the inputs are hard to build, record a {@link Region} once where it really runs. Its replay needs no set-up:
 *
 * <pre>{@code
 * static final Region CHECKOUT = region(OrderService.class, "checkout");
 *
 * CHECKOUT.record("gold");                      // in one test, with the real database
 * service.checkout(goldCart());
 *
 * CHECKOUT.replay();                            // in another, after each change
 * }</pre>
 *
 * <p>The methods that return a {@link Point} say <em>where</em>. The verbs, whose names end in {@code At}, say
 * <em>what</em>. At one point the order is always assign, eval, capture, pause, and then one of answer, throw, return and
 * jump.
 *
 * <p>Injections last until the end of the test, or of the scope from {@link #open()}. Nothing fails silently: a
 * verb throws {@link SeamlineException} if it cannot do what it is asked, and an injection that is never reached fails
 * the test.
 */
public final class Seamline {
    private Seamline() {}

    /**
     * Names a label, which is a comment such as {@code // <FOO:1>}, in a class's source file.
     *
     * @param type any class of that file
     * @param name {@code "FOO:1"} or {@code "<FOO:1>"}
     * @return the point
     */
    public static Point label(Class<?> type, String name) {
        return NamedPoint.label(type, name);
    }

    /**
     * Names a label in the source file of a class that the test cannot name.
     *
     * @param className the class's full name, such as {@code "com.acme.Foo"}
     * @param name {@code "FOO:1"} or {@code "<FOO:1>"}
     * @return the point
     */
    public static Point label(String className, String name) {
        return NamedPoint.label(className, name);
    }

    /**
     * Names a label that occurs once in the whole project.
     *
     * @param name {@code "FOO:1"} or {@code "<FOO:1>"}
     * @return the point
     */
    public static Point label(String name) {
        return NamedPoint.label(name);
    }

    /**
     * Names the place before the statement on a line, like a breakpoint.
     *
     * @param type any class of the source file
     * @param line the line's number, from 1
     * @return the point
     */
    public static Point line(Class<?> type, int line) {
        return NamedPoint.line(type, line);
    }

    /**
     * Names the place before the one statement whose text starts so, white space aside.
     *
     * @param type any class of the source file
     * @param start such as {@code "mailer.send("}
     * @return the point
     */
    public static Point statement(Class<?> type, String start) {
        return NamedPoint.statement(type, start);
    }

    /**
     * Names the place before a method's first statement.
     *
     * @param type the class that declares the method
     * @param method the method's name
     * @param parameters its parameter types, needed only to pick an overload
     * @return the point
     */
    public static Point entry(Class<?> type, String method, Class<?>... parameters) {
        return NamedPoint.entry(type, method, parameters);
    }

    /**
     * Names every normal return of a method. The value that is returned has the name {@code $result} there.
     *
     * @param type the class that declares the method
     * @param method the method's name
     * @param parameters its parameter types, needed only to pick an overload
     * @return the point
     */
    public static Point exit(Class<?> type, String method, Class<?>... parameters) {
        return NamedPoint.exit(type, method, parameters);
    }

    /**
     * Names the moment before each call of a method, when its arguments have been evaluated. A method reference counts as
     * a call. The names {@code $callee}, {@code $target}, {@code $1}, {@code $2} and so on exist there, beside the locals
     * and fields. It needs neither source nor {@code -g}.
     *
     * @param in the calling class, with its lambdas and nested classes
     * @param owner the type that has the method; a call through a subtype, or of an inherited method, counts
     * @param method the method's name, or {@code "new"} for a constructor
     * @param parameters its parameter types; none means all overloads
     * @return the point
     */
    public static Point call(Class<?> in, Class<?> owner, String method, Class<?>... parameters) {
        return NamedPoint.call(in, owner, method, parameters);
    }

    /**
     * Names the moment after each call of a method, when it has returned, thrown or been answered. It has the names of
     * {@link #call}, and {@code $result} or {@code $thrown}.
     *
     * @param in the calling class, with its lambdas and nested classes
     * @param owner the type that has the method
     * @param method the method's name, or {@code "new"} for a constructor
     * @param parameters its parameter types; none means all overloads
     * @return the point
     */
    public static Point afterCall(Class<?> in, Class<?> owner, String method, Class<?>... parameters) {
        return NamedPoint.afterCall(in, owner, method, parameters);
    }

    /**
     * Names the moment before each call of any method of some types, as {@link #call} does for one method.
     *
     * @param in the calling class, with its lambdas and nested classes
     * @param owners the types; none means every collaborator, such as a bean, a proxy, a mock or a connection
     * @return the point
     */
    public static Point calls(Class<?> in, Class<?>... owners) {
        return NamedPoint.calls(in, owners);
    }

    /**
     * Names the moment before each read of a field. {@code $value} is what the code is about to get, and {@code $target}
     * the object that has the field.
     *
     * @param in the reading class, with its lambdas and nested classes
     * @param owner the type that has the field
     * @param field the field's name
     * @return the point
     */
    public static Point fieldRead(Class<?> in, Class<?> owner, String field) {
        return NamedPoint.fieldRead(in, owner, field);
    }

    /**
     * Names the moment before each write of a field. {@code $value} is what is about to be written, and {@code $target}
     * the object that has the field.
     *
     * @param in the writing class, with its lambdas and nested classes
     * @param owner the type that has the field
     * @param field the field's name
     * @return the point
     */
    public static Point fieldWrite(Class<?> in, Class<?> owner, String field) {
        return NamedPoint.fieldWrite(in, owner, field);
    }

    /**
     * On entering the method or lambda that holds a point, continues at that point. In a constructor the jump starts
     * after {@code super(...)}.
     *
     * @param to where to continue; its modifiers decide which entries jump, so a condition sees the parameters
     * @return the jump, to supply the variables that it bypasses
     */
    public static Jump gotoAt(Point to) {
        return JumpVerbs.gotoAt(to);
    }

    /**
     * On reaching one point, continues at another in the same body, forwards or backwards. Landing on a point counts as
     * reaching it.
     *
     * @param from where to leave; its modifiers decide which arrivals jump
     * @param to where to continue
     * @return the jump, to supply the variables that it bypasses
     */
    public static Jump gotoAt(Point from, Point to) {
        return JumpVerbs.gotoAt(from, to);
    }

    /**
     * Leaves out the one statement that follows a point, however large.
     *
     * @param point the place before the statement
     * @return the jump, to supply a variable that the statement declares
     */
    public static Jump skipAt(Point point) {
        return JumpVerbs.skipAt(point);
    }

    /**
     * Assigns a variable at each hit. A later assignment to the same name at the same point replaces this one.
     *
     * @param point where
     * @param name a local, parameter or field, as the source would name it there, or a {@code $} name; it may lead through
     *     fields, as {@code "order.total"} does
     * @param value converted as a Java assignment would: 15 into a {@code long}, but not 1.5 into an {@code int}
     */
    public static void assignAt(Point point, String name, @Nullable Object value) {
        Verbs.assignAt(point, name, value);
    }

    /**
     * Records variables at each hit, as they are then.
     *
     * @param point where
     * @param names locals, parameters or fields; none means every parameter and local that has a value there, and at a
     *     call or a field it means {@code $callee}, the arguments or the value, and after a call its outcome
     * @return the capture, which fills as the code runs
     */
    public static Capture captureAt(Point point, String... names) {
        return CaptureVerbs.captureAt(point, names);
    }

    /**
     * Finds a capture that the running test or its set-up has made.
     *
     * @param point the point that was given to {@link #captureAt}
     * @return what has been captured there
     */
    public static Capture captured(Point point) {
        return CaptureVerbs.captured(point);
    }

    /**
     * Leaves out a call or a field access. The code gets nothing, null, 0 or false. The arguments are still evaluated.
     *
     * @param point a call or a field; at {@link #afterCall} the call is made, and its outcome is replaced
     */
    public static void answerAt(Point point) {
        Verbs.answerAt(point);
    }

    /**
     * Leaves out a call or a read of a field, and gives the code a value in its place. For {@code new}, no constructor runs.
     *
     * @param point a call or a field; at {@link #afterCall} the call is made, and its outcome is replaced
     * @param value converted to the result's type as a Java assignment would
     */
    public static void answerAt(Point point, @Nullable Object value) {
        Verbs.answerAt(point, value);
    }

    /**
     * Answers like {@link #answerAt(Point, Object)}, with a value that is worked out at each hit. Whatever the function
     * throws fails the test; to make the call throw, use {@link #throwAt}.
     *
     * @param point a call or a field
     * @param answer gives the value from the frame; its result is ignored if the callee returns nothing
     */
    public static void computeAt(Point point, Function<Frame, ?> answer) {
        Verbs.computeAt(point, answer);
    }

    /**
     * Holds each thread that arrives, until the pause is released or the test ends. An arrival of the test's own thread
     * fails the test.
     *
     * @param point where
     * @return the pause, to await the threads and release them
     */
    public static Pause pauseAt(Point point) {
        return Verbs.pauseAt(point);
    }

    /**
     * Returns as a {@code return} statement written there would, so {@code finally} blocks run. The caller gets
     * nothing, null, 0 or false.
     *
     * @param point where
     */
    public static void returnAt(Point point) {
        Verbs.returnAt(point);
    }

    /**
     * Returns a value as a {@code return} statement written there would.
     *
     * @param point where
     * @param value converted to the method's return type as a Java assignment would
     */
    public static void returnAt(Point point, @Nullable Object value) {
        Verbs.returnAt(point, value);
    }

    /**
     * Throws as a {@code throw} statement written there would, so the method's own handlers see it.
     *
     * @param point where
     * @param error what to throw; it may be a checked exception that the method does not declare
     */
    public static void throwAt(Point point, Throwable error) {
        Verbs.throwAt(point, error);
    }

    /**
     * Runs code at each hit, on the thread that hit the point. Whatever it throws fails the test, even if the code
     * under test catches it. It triggers no injections itself.
     *
     * @param point where
     * @param code reads and assigns variables through its frame
     */
    public static void evalAt(Point point, Consumer<Frame> code) {
        Verbs.evalAt(point, code);
    }

    /** Removes all of the running test's injections. They need not have been reached. */
    public static void clearAt() {
        Verbs.clearAt();
    }

    /**
     * Removes the running test's injections in a class's source file. They need not have been reached.
     *
     * @param type any class of that file
     */
    public static void clearAt(Class<?> type) {
        Verbs.clearAt(type);
    }

    /**
     * Removes the running test's injections at a place, whatever their modifiers. They need not have been reached.
     *
     * @param point the place
     */
    public static void clearAt(Point point) {
        Verbs.clearAt(point);
    }

    /**
     * Names a method as a region, to record and replay. It needs no source.
     *
     * @param type the class that declares or inherits the method, or an interface that it implements
     * @param method the method's name
     * @param parameters the parameter types, if the method is overloaded
     * @return the region
     */
    public static Region region(Class<?> type, String method, Class<?>... parameters) {
        return NamedRegion.ofMethod(type, method, parameters);
    }

    /**
     * Names a stretch of one method or lambda as a region, to record and replay.
     *
     * @param from a label, line, statement or entry; {@code when} and {@code onHit} pick the passes to record
     * @param to a label, line, statement or exit in the same body
     * @return the region
     */
    public static Region region(Point from, Point to) {
        return NamedRegion.ofStretch(from, to, Jdk.callerOf(Seamline.class));
    }

    /**
     * Opens a scope for use without TestNG, such as from JUnit or {@code main}.
     *
     * @return the scope, whose {@code close()} verifies and clears its injections
     */
    public static Scope open() {
        return TestScope.openByHand(Jdk.callerOf(Seamline.class));
    }
}
