package io.github.seamline.internal.engine;

import io.github.seamline.SeamlineException;
import io.github.seamline.internal.index.Gap;
import io.github.seamline.internal.index.SourceFile;
import io.github.seamline.internal.jdk.Backports;
import io.github.seamline.internal.report.JoinPointLayout;
import io.github.seamline.internal.report.WeaveReport;
import io.github.seamline.internal.report.WeaveRequest;
import io.github.seamline.internal.source.SourceException;
import io.github.seamline.internal.spi.Address;
import io.github.seamline.internal.spi.JoinPoint;
import io.github.seamline.internal.spi.Locator;
import io.github.seamline.internal.spi.Place;
import io.github.seamline.internal.spi.Route;
import java.io.File;
import java.lang.instrument.Instrumentation;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns what a test names into woven places and jumps. */
final class Engine implements Locator {
    final Sources sources;
    final WovenClasses weavings;
    private final DeclaringClasses holders;
    private final SourceRoots roots;
    private @Nullable ProjectLabels projectLabels;

    Engine(Instrumentation instrumentation, File agentJar, SourceRoots roots) {
        Bridge.define(new ClassDefiner(instrumentation));
        CachingWeaver loom = new CachingWeaver(agentJar);
        this.roots = roots;
        this.sources = new Sources(roots, loom.cache, loom);
        this.weavings = new WovenClasses(instrumentation, loom);
        this.holders = new DeclaringClasses(instrumentation, weavings);
    }

    @Override
    public Place locate(Address address, ClassLoader caller) {
        try {
            if (address.type != null) {
                Marker marker = markerIn(address.type, address);
                return weave(marker, holders.of(marker, address.type.getClassLoader()), address.type.getClassLoader());
            }
            ClassLoader context = Thread.currentThread().getContextClassLoader();
            List<ClassLoader> loaders = context == null || context == caller
                    ? Collections.singletonList(caller)
                    : Arrays.asList(context, caller);
            if (address.className != null) {
                Class<?> type = holders.named(address.className, loaders);
                return weaveEverywhere(markerIn(type, address), Collections.singletonList(type.getClassLoader()));
            }
            return weaveEverywhere(Markers.label(projectLabels().fileOf(address.text, loaders), address.text), loaders);
        } catch (SourceException e) {
            throw new SeamlineException(String.valueOf(e.getMessage()), e.getCause());
        }
    }

    @Override
    public Place entryOf(Place place) {
        WovenPlace woven = (WovenPlace) place;
        return weave(MethodMarkers.entryOf(woven.marker.source, woven.marker.body), woven.classes, woven.loader());
    }

    @Override
    public Route jump(Place from, Place to) {
        Marker start = ((WovenPlace) from).marker;
        Marker end = ((WovenPlace) to).marker;
        String subject = "The jump from " + start + " to " + end;
        if (start.request.kind == WeaveRequest.Kind.EXIT || end.request.kind == WeaveRequest.Kind.EXIT) {
            throw new SeamlineException(subject
                    + " is refused: an exit lies behind every statement of its method. Use returnAt, or a label.");
        }
        if (!start.source.id.equals(end.source.id)
                || start.body != end.body
                || Collections.disjoint(((WovenPlace) from).classes, ((WovenPlace) to).classes)) {
            throw new SeamlineException(subject + " would leave " + start.body().title + " for " + end.body().title
                    + (start.body().title.equals(end.body().title) ? ", which is another body" : "")
                    + ". A jump stays within one method, lambda or initialiser.");
        }
        return route(
                (WovenPlace) from,
                new WeaveRequest(WeaveRequest.Kind.JUMP, start.request.from, end.request.from),
                subject,
                to);
    }

    @Override
    public Route skip(Place from) {
        Marker start = ((WovenPlace) from).marker;
        int after = start.request.kind == WeaveRequest.Kind.EXIT
                ? -1
                : start.source.outline().gaps.get(start.request.from).afterStatement;
        if (after < 0) {
            throw new SeamlineException("There is nothing to skip at " + start
                    + ": no statement follows it in its block. Put the label above the statement to leave out.");
        }
        return route(
                (WovenPlace) from,
                new WeaveRequest(WeaveRequest.Kind.SKIP, start.request.from, after),
                "The skip at " + start,
                null);
    }

    @Override
    public boolean isConstant(Field field) {
        Class<?> type = field.getDeclaringClass();
        if (!Modifier.isFinal(field.getModifiers())
                || !(field.getType().isPrimitive() || field.getType() == String.class)) {
            return false;
        }
        byte[] bytes = ClassOutline.bytesOf(
                type.getClassLoader() == null ? Backports.platformClassLoader() : type.getClassLoader(),
                type.getName().replace('.', '/'));
        return bytes != null && new ClassOutline(bytes).constants.contains(field.getName());
    }

    private synchronized ProjectLabels projectLabels() {
        if (projectLabels == null) {
            projectLabels = new ProjectLabels(roots, sources);
        }
        return projectLabels;
    }

    private Marker markerIn(Class<?> type, Address address) {
        SourceFile source = sources.of(type);
        if (address.kind == Address.Kind.LABEL) {
            return Markers.label(source, address.text);
        } else if (address.kind == Address.Kind.LINE) {
            return Markers.line(source, Integer.parseInt(address.text));
        }
        return address.kind == Address.Kind.STATEMENT
                ? Markers.statement(source, address.text)
                : MethodMarkers.find(source, type, address);
    }

    private Place weaveEverywhere(Marker marker, List<ClassLoader> loaders) {
        Set<Class<?>> classes = new LinkedHashSet<>();
        for (ClassLoader loader : loaders) {
            classes.addAll(holders.of(marker, loader));
        }
        for (ClassLoader loader : holders.loadersOf(marker)) {
            classes.addAll(holders.of(marker, loader));
        }
        if (classes.isEmpty()) {
            classes.addAll(holders.of(
                    marker,
                    holders.named(marker.source.outline().qualify(DeclaringClasses.outermost(marker)), loaders)
                            .getClassLoader()));
        }
        return weave(marker, new ArrayList<>(classes), null);
    }

    private WovenPlace weave(Marker marker, List<Class<?>> candidates, @Nullable ClassLoader loader) {
        String subject = (marker.name.startsWith("<") ? "The label " : "The point at ") + marker;
        List<Class<?>> classes = new ArrayList<>();
        Map<JoinPoint, Class<?>> sites = new LinkedHashMap<>();
        for (Class<?> type : candidates) {
            List<JoinPointLayout> layouts = require(type, marker, marker.request, subject, loader)
                    .joinPoints
                    .get(marker.request.toString());
            if (layouts != null) {
                classes.add(type);
                for (JoinPointLayout layout : layouts) {
                    sites.putIfAbsent(LiveJoinPoint.of(layout), type);
                }
            }
        }
        if (classes.isEmpty()) {
            throw new SeamlineException(subject + " cannot be placed: " + marker.source.name
                    + " is out of step with its class files, which do not have " + marker.body().title
                    + " there. Compile it again, or point seamline.sources at the source that was compiled.");
        }
        return new WovenPlace(marker, classes, sites, loader, sources);
    }

    private Route route(WovenPlace from, WeaveRequest request, String subject, @Nullable Place to) {
        Map<LiveJoinPoint, WovenJump> leaps = new LinkedHashMap<>();
        Map<LiveJoinPoint, Class<?>> versions = new HashMap<>();
        int gap = WeaveReport.END;
        for (Class<?> type : from.classes) {
            WeaveReport report = require(type, from.marker, request, subject, from.loader());
            gap = Objects.requireNonNull(report.landings.get(request.toString()));
            WovenJump leap = new WovenJump(report, request.from, gap);
            leaps.put(leap.siteOf(request.from), leap);
            versions.put(leap.siteOf(request.from), type);
        }
        Place landing = to;
        if (landing == null) {
            int reached = gap == WeaveReport.END ? request.from : gap;
            SourceFile source = from.marker.source;
            Marker after = Marker.at(
                    source,
                    reached,
                    Gap.LANDING,
                    "the end of the statement after " + from.marker.name,
                    source.outline().gaps.get(reached).line);
            landing = weave(after, from.classes, from.loader());
        }
        int landingGap = gap;
        return new WovenRoute(
                landing,
                leaps,
                site -> new WovenJump(
                        weavings.current(Objects.requireNonNull(versions.get(site))), request.from, landingGap));
    }

    private WeaveReport require(
            Class<?> type, Marker marker, WeaveRequest request, String subject, @Nullable ClassLoader loader) {
        WeaveReport report = weavings.require(type, marker.source, request, loader == null);
        String refusal = report.refusals.get(request.toString());
        if (report.problem != null) {
            throw new SeamlineException(
                    subject + " cannot be used: " + report.problem + Markers.encodingNote(marker.source));
        } else if (refusal != null && !report.has(request)) {
            throw new SeamlineException(subject + " " + refusal + Markers.encodingNote(marker.source));
        }
        return report;
    }
}
