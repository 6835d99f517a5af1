package suite;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** Marks a test class as a behaviour: says how to run it, and what the runner must then report. */
@Retention(RetentionPolicy.RUNTIME)
public @interface Expect {
    /** How many tests pass; negative where runners count differently. */
    int passed() default -1;

    int skipped() default -1;

    /** For each failure, a regular expression that is found in its printed stack trace. There must be no others. */
    String[] failures() default {};

    boolean parallel() default false;

    /** The one test method to run, as a filter would. */
    String only() default "";

    /** The first version of the runner that has what the class needs. */
    String since() default "0";
}
