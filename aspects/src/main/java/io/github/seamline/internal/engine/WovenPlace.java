package io.github.seamline.internal.engine;

import io.github.seamline.SeamlineException;
import io.github.seamline.internal.report.JoinPointLayout;
import io.github.seamline.internal.report.WeaveReport;
import io.github.seamline.internal.report.WeaveRequest;
import io.github.seamline.internal.source.SourceException;
import io.github.seamline.internal.spi.JoinPoint;
import io.github.seamline.internal.spi.Place;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A marker, and its join points in the classes that hold it. */
final class WovenPlace implements Place {
    final Marker marker;

    /** The copies of its class, or their stand-ins; the first is the one that the test sees. */
    final List<Class<?>> classes;

    private final Map<JoinPoint, Class<?>> classOfJoinPoint;
    private final List<JoinPoint> joinPoints;
    private final @Nullable ClassLoader loader;
    private final Sources sources;
    private final WovenClasses wovenClasses;

    WovenPlace(
            Marker marker,
            List<Class<?>> classes,
            Map<JoinPoint, Class<?>> classOfJoinPoint,
            @Nullable ClassLoader loader,
            Sources sources,
            WovenClasses wovenClasses) {
        this.marker = marker;
        this.classes = classes;
        this.classOfJoinPoint = classOfJoinPoint;
        this.joinPoints = Collections.unmodifiableList(new ArrayList<>(classOfJoinPoint.keySet()));
        this.loader = loader;
        this.sources = sources;
        this.wovenClasses = wovenClasses;
    }

    @Override
    public String name() {
        return marker.name;
    }

    @Override
    public String position() {
        return marker.position();
    }

    @Override
    public int order() {
        return marker.order;
    }

    @Override
    public List<JoinPoint> joinPoints() {
        return joinPoints;
    }

    @Override
    public Class<?> declaringClass(JoinPoint joinPoint) {
        return classOfJoinPoint.getOrDefault(joinPoint, classes.get(0));
    }

    @Override
    public @Nullable ClassLoader loader() {
        return loader;
    }

    @Override
    public @Nullable String whyLost() {
        for (Class<?> type : classes) {
            WeaveReport report = wovenClasses.current(type);
            String refusal = report.whyNot(WeaveRequest.of(marker.anchor));
            List<JoinPointLayout> layouts = report.joinPointsAt(marker.anchor);
            if (refusal != null) {
                return "By now the place " + refusal;
            } else if (layouts != null
                    && !layouts.stream().map(LiveJoinPoint::of).allMatch(classOfJoinPoint::containsKey)) {
                return "Another tool has changed the method since the verb was called. Inject after that tool has done its work.";
            }
        }
        return null;
    }

    @Override
    public boolean isIn(Class<?> type) {
        try {
            return (loader == null || loader == type.getClassLoader())
                    && sources.of(type).path().equals(marker.source.path());
        } catch (SeamlineException | SourceException e) {
            return false;
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        if (!(other instanceof WovenPlace)) {
            return false;
        }
        WovenPlace place = (WovenPlace) other;
        return StandInLoader.areSame(place.classes.get(0), classes.get(0))
                && place.marker.anchor.equals(marker.anchor)
                && place.marker.order == marker.order;
    }

    @Override
    public int hashCode() {
        return marker.anchor.hashCode() * 31 + marker.order;
    }
}
