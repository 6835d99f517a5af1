package io.github.seamline.internal.engine;

import io.github.seamline.SeamlineException;
import io.github.seamline.internal.index.Gap;
import io.github.seamline.internal.jdk.Backports;
import io.github.seamline.internal.parse.SourceFile;
import io.github.seamline.internal.report.AnchorKind;
import io.github.seamline.internal.report.JoinPointLayout;
import io.github.seamline.internal.report.WeaveReport;
import io.github.seamline.internal.report.WeaveRequest;
import io.github.seamline.internal.source.SourceException;
import io.github.seamline.internal.spi.Address;
import io.github.seamline.internal.spi.JoinPoint;
import io.github.seamline.internal.spi.Locator;
import io.github.seamline.internal.spi.Place;
import io.github.seamline.internal.spi.Route;
import io.github.seamline.internal.spi.Watcher;
import io.github.seamline.internal.watch.ProjectWatcher;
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
    final WovenClasses wovenClasses;
    private final DeclaringClasses declaringClasses;
    private final OperationLocator operations;
    private final SourceRoots roots;
    private final Watcher watcher;
    private @Nullable ProjectLabels projectLabels;

    Engine(Instrumentation instrumentation, File agentJar, SourceRoots roots) {
        ClassDefiner definer = new ClassDefiner(instrumentation);
        Bridge.define(definer);
        CachingWeaver weaver = new CachingWeaver(agentJar);
        this.roots = roots;
        this.watcher = new ProjectWatcher(instrumentation, weaver.cache, Bridge::isVisibleTo);
        this.sources = new Sources(roots, weaver.cache, weaver);
        this.wovenClasses = new WovenClasses(instrumentation, weaver, definer);
        this.operations = new OperationLocator(instrumentation, sources, wovenClasses);
        this.declaringClasses = new DeclaringClasses(instrumentation, wovenClasses);
    }

    @Override
    public Place locate(Address address, ClassLoader caller) {
        try {
            if (address.kind.isOperation()) {
                return operations.locate(address);
            } else if (address.type != null) {
                Marker marker = ExpectedMethod.check(address, markerIn(address.type, address));
                return weave(
                        marker,
                        declaringClasses.of(marker, address.type.getClassLoader()),
                        address.type.getClassLoader());
            }
            ClassLoader context = Thread.currentThread().getContextClassLoader();
            List<ClassLoader> loaders = context == null || context == caller
                    ? Collections.singletonList(caller)
                    : Arrays.asList(context, caller);
            if (address.className != null) {
                Class<?> type = declaringClasses.named(address.className, loaders);
                return weaveEverywhere(
                        ExpectedMethod.check(address, markerIn(type, address)),
                        Collections.singletonList(type.getClassLoader()));
            }
            Marker label = Markers.label(projectLabels().fileOf(address.text, loaders), address.text);
            return weaveEverywhere(ExpectedMethod.check(address, label), loaders);
        } catch (SourceException e) {
            throw new SeamlineException(String.valueOf(e.getMessage()), e.getCause());
        }
    }

    @Override
    public Place entryOf(Place place) {
        WovenPlace woven = inSource(place, "The jump to ");
        return weave(MethodMarkers.entryOf(woven.marker.source, woven.marker.body), woven.classes, woven.loader());
    }

    @Override
    public Route jump(Place from, Place to) {
        Marker start = inSource(from, "The jump from ").marker;
        Marker end = inSource(to, "The jump to ").marker;
        String subject = "The jump from " + start + " to " + end;
        if (start.anchor.kind != AnchorKind.GAP || end.anchor.kind != AnchorKind.GAP) {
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
        return route((WovenPlace) from, WeaveRequest.jump(start.anchor.index, end.anchor.index), subject, to);
    }

    @Override
    public Route skip(Place from) {
        Marker start = inSource(from, "The skip at ").marker;
        int after = start.anchor.kind != AnchorKind.GAP
                ? -1
                : start.source.outline().gaps.get(start.anchor.index).afterStatement;
        if (after < 0) {
            throw new SeamlineException("There is nothing to skip at " + start
                    + ": no statement follows it in its block. Put the label above the statement to leave out.");
        }
        return route((WovenPlace) from, WeaveRequest.skip(start.anchor.index, after), "The skip at " + start, null);
    }

    @Override
    public Watcher watcher() {
        return watcher;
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

    private static WovenPlace inSource(Place place, String subject) {
        if (!(place instanceof WovenPlace)) {
            throw new SeamlineException(subject + place.name() + " (" + place.position()
                    + ") is refused: that place lies within a statement, and a jump goes from one gap between statements to another."
                    + " Use answerAt to leave it out, or name its statement with statement(...) or a label.");
        }
        return (WovenPlace) place;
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
            classes.addAll(declaringClasses.of(marker, loader));
        }
        for (ClassLoader loader : declaringClasses.loadersOf(marker)) {
            classes.addAll(declaringClasses.of(marker, loader));
        }
        if (classes.isEmpty()) {
            classes.addAll(declaringClasses.of(
                    marker,
                    declaringClasses
                            .named(marker.source.outline().qualify(DeclaringClasses.outermost(marker)), loaders)
                            .getClassLoader()));
        }
        return weave(marker, new ArrayList<>(classes), null);
    }

    private WovenPlace weave(Marker marker, List<Class<?>> candidates, @Nullable ClassLoader loader) {
        String subject = marker.subject();
        List<Class<?>> classes = new ArrayList<>();
        Map<JoinPoint, Class<?>> classOfJoinPoint = new LinkedHashMap<>();
        for (Class<?> type : candidates) {
            List<JoinPointLayout> layouts = require(type, marker, WeaveRequest.of(marker.anchor), subject, loader)
                    .joinPointsAt(marker.anchor);
            if (layouts != null) {
                classes.add(type);
                for (JoinPointLayout layout : layouts) {
                    classOfJoinPoint.putIfAbsent(LiveJoinPoint.of(layout), type);
                }
            }
        }
        if (classes.isEmpty()) {
            throw new SeamlineException(subject + " cannot be placed: " + marker.source.name
                    + " is out of step with its class files, which do not have " + marker.body().title
                    + " there. Compile it again, or point seamline.sources at the source that was compiled.");
        }
        return new WovenPlace(marker, classes, classOfJoinPoint, loader, sources, wovenClasses);
    }

    private Route route(WovenPlace from, WeaveRequest request, String subject, @Nullable Place to) {
        Map<LiveJoinPoint, WovenJump> jumps = new LinkedHashMap<>();
        Map<LiveJoinPoint, Class<?>> versions = new HashMap<>();
        int gap = WeaveReport.END;
        for (Class<?> type : from.classes) {
            WeaveReport report = require(type, from.marker, request, subject, from.loader());
            gap = Objects.requireNonNull(report.landings.get(request.toString()));
            WovenJump wovenJump = new WovenJump(report, request.anchor.index, gap);
            jumps.put(wovenJump.joinPointAt(request.anchor.index), wovenJump);
            versions.put(wovenJump.joinPointAt(request.anchor.index), type);
        }
        Place landing = to;
        if (landing == null) {
            int reached = gap == WeaveReport.END ? request.anchor.index : gap;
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
                jumps,
                joinPoint -> new WovenJump(
                        wovenClasses.current(Objects.requireNonNull(versions.get(joinPoint))),
                        request.anchor.index,
                        landingGap));
    }

    private WeaveReport require(
            Class<?> type, Marker marker, WeaveRequest request, String subject, @Nullable ClassLoader loader) {
        WeaveReport report = wovenClasses.require(type, marker.source, Collections.singleton(request), loader == null);
        String refusal = report.whyNot(request);
        if (refusal != null) {
            throw new SeamlineException(subject + " " + refusal + Markers.encodingNote(marker.source));
        }
        return report;
    }
}
