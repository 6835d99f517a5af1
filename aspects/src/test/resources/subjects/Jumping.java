import java.util.List;

/** Methods to jump about in. */
class Jumping {
    static class Base {
        Base(List<String> log) {
            log.add("super");
        }
    }

    static class Derived extends Base {
        Derived(List<String> log) {
            super(log);
            log.add("first");
            // <CONSTRUCTOR>
            log.add("second");
        }
    }

    static void construct(List<String> log) {
        new Derived(log);
    }

    static int loop(List<String> log) {
        log.add("before");
        // <ABOVE_LOOP>
        for (int i = 0; i < 3; i++) {
            log.add("head " + i);
            // <IN_LOOP>
            log.add("tail " + i);
        }
        // <BELOW_LOOP>
        log.add("after");
        return 0;
    }

    static void branches(List<String> log, boolean flag) {
        if (flag) {
            // <THEN>
            log.add("then");
        } else {
            // <ELSE>
            log.add("else");
        }
        switch (log.size()) {
            case 7:
                // <CASE>
                log.add("case");
            default:
                log.add("default");
        }
    }

    static String bypassing(List<String> log) {
        // <DECLARATIONS>
        long total = log.size() + 40L;
        double rate = 0.5 + log.size();
        String unread = "x" + total;
        // <BYPASSED>
        log.add("landed");
        // <BEFORE_USE>
        return total + " " + rate;
    }

    static void protectedBodies(List<String> log) throws Exception {
        // <OUTSIDE>
        synchronized (log) {
            // <SYNCHRONIZED>
            log.add("locked");
        }
        // <ABOVE_TRY>
        try {
            log.add("try");
            // <TRY>
            log.add("rest");
        } catch (RuntimeException e) {
            // <CATCH>
            log.add("catch");
        } finally {
            // <FINALLY>
            log.add("finally");
        }
        try (AutoCloseable resource = () -> log.add("close")) {
            // <RESOURCE>
            log.add("resource");
        }
        for (String each : new String[] {"each"}) {
            // <FOR_EACH>
            log.add(each);
        }
        // <END>
        log.add("end " + Thread.holdsLock(log));
    }

    static int early(List<String> log) {
        if (log.isEmpty()) {
            // <EARLY_RETURN>
            return 1;
        }
        log.add("went on");
        // <LAST_RETURN>
        return 2;
    }

    static void singlePass(List<String> log) {
        for (String each : new String[] {"a", "b"}) {
            log.add(each);
            // <ARRAY_BREAK>
            break;
        }
        for (String each : java.util.Arrays.asList("c", "d")) {
            log.add(each);
            // <LIST_BREAK>
            break;
        }
        for (int i = 0; i < 4; i += 2) {
            log.add("pass " + i);
            // <COUNTED_RETURN>
            return;
        }
        log.add("end");
    }

    static void lambda(List<String> log) {
        // <AROUND_LAMBDA>
        Runnable code = () -> {
            log.add("first");
            // <IN_LAMBDA>
            log.add("second");
        };
        log.add("outer");
        code.run();
    }
}
