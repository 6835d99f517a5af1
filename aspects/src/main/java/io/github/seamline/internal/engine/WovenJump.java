package io.github.seamline.internal.engine;

import io.github.seamline.internal.report.Anchor;
import io.github.seamline.internal.report.WeaveReport;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A jump in one version of a class. */
final class WovenJump {
    final WeaveReport report;

    /** The gap that it starts from. */
    final int departure;

    /** The gap that it lands on, or {@link WeaveReport#END}. */
    final int gap;

    /** The join point at which it lands, or null if it lands at the end of the method. */
    final @Nullable LiveJoinPoint landing;

    WovenJump(WeaveReport report, int departure, int gap) {
        this.report = report;
        this.departure = departure;
        this.gap = gap;
        this.landing = gap == WeaveReport.END ? null : joinPointAt(gap);
    }

    LiveJoinPoint joinPointAt(int wovenGap) {
        return LiveJoinPoint.of(Objects.requireNonNull(report.joinPointsAt(Anchor.gap(wovenGap)))
                .get(0));
    }
}
