import java.util.List;
import java.util.function.IntSupplier;

/** Methods to leave early. */
class Leaving {
    final List<String> log;

    Leaving(List<String> log) {
        this.log = log;
        // <CONSTRUCTOR>
        log.add("constructed");
    }

    static int guarded(List<String> log) {
        int step = 1;
        try {
            try {
                step = 2;
                // <GUARDED>
                log.add("body");
            } finally {
                // <INNER_FINALLY>
                log.add("inner " + step);
            }
            log.add("between");
        } finally {
            log.add("outer");
        }
        return 0;
    }

    static int swallowing(List<String> log) {
        try {
            // <TRY_START>
            log.add("body");
            // <TRY_END>
        } catch (Throwable t) {
            log.add("caught " + t.getMessage());
        }
        // <AFTER_TRY>
        return 0;
    }

    static int aboveTry(List<String> log) {
        // <ABOVE_TRY>
        try {
            log.add("body");
        } catch (Throwable t) {
            log.add("caught");
        } finally {
            log.add("finally");
        }
        return 0;
    }

    static int handling(List<String> log) {
        try {
            throw new IllegalStateException();
        } catch (IllegalStateException e) {
            // <HANDLER>
            log.add("handler");
        } catch (RuntimeException e) {
            log.add("sibling");
        } finally {
            log.add("finally");
        }
        return 0;
    }

    static int failing(List<String> log) {
        try {
            throw new IllegalStateException();
        } finally {
            // <UNWINDING>
            log.add("finally");
        }
    }

    static int overruled(List<String> log) {
        try {
            // <OVERRULED>
            log.add("body");
        } finally {
            return -1;
        }
    }

    static int resources(List<String> log, boolean closeFails) throws Exception {
        try (AutoCloseable first = () -> log.add("close first");
                AutoCloseable missing = null;
                AutoCloseable second = () -> {
                    log.add("close second");
                    if (closeFails) throw new Exception("closing");
                }) {
            // <HOLDING>
            log.add("body");
        }
        return 0;
    }

    static long locked(List<String> log, Object lock) {
        try {
            synchronized (lock) {
                synchronized (log) {
                    // <LOCKED>
                    log.add("body");
                }
            }
        } finally {
            log.add("held " + Thread.holdsLock(lock) + " " + Thread.holdsLock(log));
        }
        return 0;
    }

    static int lambda(List<String> log) {
        IntSupplier inner = () -> {
            // <LAMBDA>
            return 1;
        };
        log.add("got " + inner.getAsInt());
        return 0;
    }

    static Object construct(List<String> log) {
        return new Leaving(log).log;
    }

    static int nestedResources(List<String> log) {
        try (java.io.StringReader outer = new java.io.StringReader("")) {
            try {
                // <NESTED_RESOURCES>
                log.add("body");
            } finally {
                try (java.io.StringReader first = new java.io.StringReader(""); java.io.StringReader second = new java.io.StringReader("")) {
                } catch (Throwable e) {
                    log.add("failed");
                }
                log.add("cleaned");
            }
        }
        return 0;
    }
}
