package io.github.seamline.internal.state;

import java.lang.reflect.InvocationTargetException;
import java.security.MessageDigest;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.StringTokenizer;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import org.jspecify.annotations.Nullable;

/**
 * The views of the JDK's helpers that hold data: thread-locals, futures, matchers and digests. They
 * read fields where a method would wait for a lock, move a position or run an override.
 */
final class HelperViews {
    private HelperViews() {}

    static @Nullable ObjectReader of(Class<?> type) {
        if (Streams.isWrapper(type)) {
            return StreamViews.ofWrapper(type);
        }
        Viewer viewer = ofSuperclass(type);
        if (viewer != null) {
            return ViewReader.original(viewer);
        } else if (type == Matcher.class) {
            return ViewReader.original(live -> matcher((Matcher) live));
        } else if (MatchResult.class.isAssignableFrom(type)) {
            return ViewReader.original(live -> matchResult((MatchResult) live));
        } else if (MessageDigest.class.isAssignableFrom(type)) {
            return ViewReader.original(live -> digest((MessageDigest) live));
        }
        return null;
    }

    /** Returns a viewer that reads only fields of this class of the JDK, so that it serves its subclasses too. */
    static @Nullable Viewer ofSuperclass(Class<?> base) {
        if (ThreadLocal.class.isAssignableFrom(base)) {
            return HelperViews::threadLocal;
        } else if (CompletableFuture.class.isAssignableFrom(base)) {
            return HelperViews::completableFuture;
        } else if (FutureTask.class.isAssignableFrom(base)) {
            return HelperViews::futureTask;
        } else if (base == CountDownLatch.class) {
            return live -> View.literal(
                    "CountDownLatch", ((Integer) Reflection.require(syncOf(base, live), "getCount")).longValue());
        } else if (base == Semaphore.class) {
            return live -> View.literal("Semaphore", Reflection.call(syncOf(base, live), "getPermits"))
                    .unless(
                            false,
                            "fair",
                            syncOf(base, live).getClass().getSimpleName().equals("FairSync"));
        } else if (Streams.isWrapper(base)) {
            return StreamViews::inheritedFromWrapper;
        } else if (base == StringTokenizer.class) {
            return live -> View.literal("StringTokenizer", get(base, live, "str"))
                    .field("delimiters", get(base, live, "delimiters"))
                    .field("position", get(base, live, "currentPosition"))
                    .unless(false, "returnsDelimiters", get(base, live, "retDelims"));
        }
        return Streams.holdsItsData(base) ? live -> StreamViews.inMemory(base, live) : null;
    }

    private static @Nullable Object get(Class<?> owner, Object live, String field) throws ReflectiveOperationException {
        return Reflection.field(owner, field).get(live);
    }

    private static Object syncOf(Class<?> base, Object live) throws ReflectiveOperationException {
        return Objects.requireNonNull(get(base, live, "sync"));
    }

    /** Calling {@code get} would run {@code initialValue}. */
    private static View threadLocal(Object live) throws ReflectiveOperationException {
        Object map = Reflection.field(
                        Thread.class,
                        live instanceof InheritableThreadLocal ? "inheritableThreadLocals" : "threadLocals")
                .get(Thread.currentThread());
        Object entry = map == null ? null : Reflection.call(map, "getEntry", live);
        return new View("ThreadLocal").with("value", entry == null ? null : Reflection.get(entry, "value"));
    }

    private static View completableFuture(Object live) throws ReflectiveOperationException {
        Object result = get(CompletableFuture.class, live, "result");
        if (result == null) {
            return new View("Future(not done)");
        }
        // A failure is wrapped in an AltResult, and so is the result null.
        if (!result.getClass().getName().equals("java.util.concurrent.CompletableFuture$AltResult")) {
            return new View("Future").field("result", result);
        }
        Object failure = Reflection.get(result, "ex");
        return new View("Future").field(failure == null ? "result" : "failure", failure);
    }

    private static View futureTask(Object live) throws ReflectiveOperationException {
        int state = Reflection.field(FutureTask.class, "state").getInt(live);
        int normal = Reflection.field(FutureTask.class, "NORMAL").getInt(null);
        int exceptional = Reflection.field(FutureTask.class, "EXCEPTIONAL").getInt(null);
        if (state != normal && state != exceptional) {
            return new View(state < normal ? "Future(not done)" : "Future(cancelled)");
        }
        return new View("Future").field(state == normal ? "result" : "failure", get(FutureTask.class, live, "outcome"));
    }

    private static View matcher(Matcher matcher) throws ReflectiveOperationException {
        View view = new View("Matcher")
                .field("pattern", matcher.pattern())
                .field("text", Reflection.get(matcher, "text"))
                .field("region", new Verbatim(matcher.regionStart() + ".." + matcher.regionEnd()));
        if ((Integer) Reflection.requireField(matcher, "first") >= 0) {
            StringJoiner groups = new StringJoiner(", ");
            for (int group = 0; group <= matcher.groupCount(); group++) {
                groups.add(matcher.start(group) + ".." + matcher.end(group));
            }
            view.field("groups", new Verbatim(groups.toString()));
        }
        return view;
    }

    private static View matchResult(MatchResult result) {
        View view = new View("MatchResult");
        for (int group = 0; group <= result.groupCount(); group++) {
            view.field("group" + group, result.group(group)).field("start" + group, result.start(group));
        }
        return view;
    }

    private static View digest(MessageDigest digest) throws InvocationTargetException {
        try {
            byte[] soFar = ((MessageDigest) digest.clone()).digest();
            return View.literal("MessageDigest", digest.getAlgorithm())
                    .field("soFar", View.bytes("digest", soFar, 0, soFar.length));
        } catch (CloneNotSupportedException e) {
            throw new InvocationTargetException(e);
        }
    }
}
