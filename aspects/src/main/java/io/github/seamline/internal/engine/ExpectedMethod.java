package io.github.seamline.internal.engine;

import io.github.seamline.SeamlineException;
import io.github.seamline.internal.spi.Address;
import java.util.Collections;
import java.util.Set;

/** Refuses a place that does not lie in the method that its point names with {@code inMethod}. */
final class ExpectedMethod {
    private ExpectedMethod() {}

    /** Returns the marker if it lies where the address expects it. */
    static Marker check(Address address, Marker marker) {
        if (address.expectedMethod != null) {
            check(address, marker.subject(), Collections.singleton(marker.body().name));
        }
        return marker;
    }

    /** Refuses if any of the methods that hold a place is not the one that the address expects. */
    static void check(Address address, String subject, Set<String> methods) {
        String expected = address.expectedMethod;
        if (expected != null && !methods.equals(Collections.singleton(expected))) {
            throw new SeamlineException(
                    subject + " lies in " + String.join(" and ", methods) + ", but the test expects it in "
                            + expected + (methods.contains(expected) ? " alone" : "")
                            + ". A jump or a return there would leave another method, and code that the test has cut off would run."
                            + " Check what the test must leave out now, and then change inMethod(...).");
        }
    }
}
