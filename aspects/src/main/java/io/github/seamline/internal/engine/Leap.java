package io.github.seamline.internal.engine;

import io.github.seamline.internal.report.Report;
import io.github.seamline.internal.report.Request;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A jump in one version of a class. */
final class Leap {
    final Report report;

    /** The gap that it starts from. */
    final int departure;

    /** The gap that it lands on, or {@link Report#END}. */
    final int gap;

    /** Null if it comes to the method's end. */
    final @Nullable Site landing;

    Leap(Report report, int departure, int gap) {
        this.report = report;
        this.departure = departure;
        this.gap = gap;
        this.landing = gap == Report.END ? null : siteOf(gap);
    }

    Site siteOf(int wovenGap) {
        return Site.of(Objects.requireNonNull(
                        report.joinPoints.get(Request.gap(wovenGap).toString()))
                .get(0));
    }
}
