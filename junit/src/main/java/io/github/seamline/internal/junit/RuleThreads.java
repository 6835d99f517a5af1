package io.github.seamline.internal.junit;

/** Tells whether JUnit 4 is running tests in parallel, for which it has no API. */
final class RuleThreads {
    private RuleThreads() {}

    /**
     * Looks at the calling thread's stack. A runner wraps each child in a {@code Runnable}, which in a serial run its
     * {@code runChildren} calls. One with no such caller below it has been handed to another thread.
     */
    static boolean isParallel() {
        int handedOver = 0;
        boolean inVintage = false;
        boolean belowVintageEngine = false;
        for (StackTraceElement frame : new Throwable().getStackTrace()) {
            String type = frame.getClassName();
            if (type.startsWith("org.junit.runners.ParentRunner$")
                    && frame.getMethodName().equals("run")) {
                handedOver++;
            } else if (type.equals("org.junit.runners.ParentRunner")
                    && frame.getMethodName().equals("runChildren")) {
                handedOver--;
            }
            // The JUnit Platform's engine for JUnit 4 can hand over whole classes, above any runner.
            inVintage |= type.startsWith("org.junit.vintage.engine.");
            belowVintageEngine |= type.equals("org.junit.vintage.engine.VintageTestEngine");
        }
        return handedOver > 0 || (inVintage && !belowVintageEngine);
    }
}
