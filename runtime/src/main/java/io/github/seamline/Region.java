package io.github.seamline;

import java.util.List;

/**
 * Code that is recorded once where it really runs, and can then be replayed anywhere: a method, or a stretch of one.
 *
 * <pre>{@code
 * static final Region CHECKOUT = region(OrderService.class, "checkout").outside(Mailer.class);
 *
 * @Test(groups = "database")
 * public void record() {             // once, with the real context, or with mocks
 *     CHECKOUT.record("gold");
 *     service.checkout(goldCart());
 * }
 *
 * @Test
 * public void behavesAsBefore() {    // no Spring, no database, no set-up
 *     CHECKOUT.replay();
 * }
 * }</pre>
 *
 * <p>A recording holds the inputs, each call that left the region with its outcome, and the outputs. A replay builds the
 * inputs, runs today's code, answers those calls, and fails at the first call or output that differs.
 *
 * <p>A region is immutable: each option returns a new one. Nothing is looked up until it is used.
 */
public interface Region {
    /**
     * Has the calls of some types recorded and answered, with their constructors and static methods. Beans, proxies,
     * mocks, connections, the clock and the like are outside without this. A recording keeps its own boundary, so this
     * matters only when recording.
     *
     * @param types classes or interfaces, with their subtypes
     * @return a region with these outside too
     */
    Region outside(Class<?>... types);

    /**
     * Has some types run for real in a replay, though they look like collaborators. It matters only when recording.
     *
     * @param types classes or interfaces, with their subtypes
     * @return a region with these inside too
     */
    Region inside(Class<?>... types);

    /**
     * Lets anything at or below some paths differ in a replay.
     *
     * @param paths as a failure shows them, with stars as in snapshots: {@code "$result.id"}, {@code "*.created"}
     * @return a region that ignores these too
     */
    Region ignoring(String... paths);

    /**
     * Lets the calls of some types move among the others in a replay. Each must still be made, as often as before.
     *
     * @param owners classes or interfaces, with their subtypes
     * @return a region in which these may move too
     */
    Region anyOrder(Class<?>... owners);

    /**
     * Keeps the values at some paths out of the recordings, with every copy of such a text. They are replayed as null.
     *
     * @param paths such as {@code "*.password"}
     * @return a region that omits these too
     */
    Region omitting(String... paths);

    /**
     * Records each pass from now to the end of the running test, as {@code name}, {@code name-2} and so on. The test
     * fails if there is none. An existing recording is kept unless {@code -Dseamline.snapshots=update} is set.
     *
     * @param name the first recording's name
     * @throws SeamlineException if there is no such code, or no test is running
     */
    void record(String name);

    /**
     * Lists the recordings, for instance for a data provider.
     *
     * @return their names, sorted
     */
    List<String> recordings();

    /**
     * Replays every recording. It needs no scope; the injections of an open one do fire.
     *
     * @throws AssertionError with each recording that differs, or if there is none
     * @throws SeamlineException if none differs, but one is damaged or does not fit today's classes
     */
    void replay();

    /**
     * Replays one recording.
     *
     * @param name the recording's name
     * @throws AssertionError at the first difference, or if there is no such recording
     * @throws SeamlineException if the recording is damaged or does not fit today's classes
     */
    void replay(String name);
}
