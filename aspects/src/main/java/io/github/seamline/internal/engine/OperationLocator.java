package io.github.seamline.internal.engine;

import io.github.seamline.SeamlineException;
import io.github.seamline.internal.operation.ClassHierarchy;
import io.github.seamline.internal.operation.MemberUse;
import io.github.seamline.internal.parse.SourceFile;
import io.github.seamline.internal.report.Anchor;
import io.github.seamline.internal.report.JoinPointLayout;
import io.github.seamline.internal.report.WeaveReport;
import io.github.seamline.internal.report.WeaveRequest;
import io.github.seamline.internal.source.SourceException;
import io.github.seamline.internal.spi.Address;
import io.github.seamline.internal.spi.JoinPoint;
import io.github.seamline.internal.spi.Place;
import java.lang.instrument.ClassFileTransformer;
import java.lang.instrument.Instrumentation;
import java.lang.instrument.UnmodifiableClassException;
import java.lang.ref.SoftReference;
import java.lang.ref.WeakReference;
import java.security.ProtectionDomain;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;

/** Finds and weaves the calls and field accesses that a point names. */
final class OperationLocator {
    private final Instrumentation instrumentation;
    private final Sources sources;
    private final WovenClasses wovenClasses;
    private final Map<Class<?>, OperationIndex> indexes = Collections.synchronizedMap(new WeakHashMap<>());
    private final Map<ClassLoader, SoftReference<ClassHierarchy>> hierarchies = new WeakHashMap<>();
    private final Set<String> checkedReferences = ConcurrentHashMap.newKeySet();

    OperationLocator(Instrumentation instrumentation, Sources sources, WovenClasses wovenClasses) {
        this.instrumentation = instrumentation;
        this.sources = sources;
        this.wovenClasses = wovenClasses;
    }

    Place locate(Address address) {
        Class<?> in = Objects.requireNonNull(address.type);
        Sources.checkWeavable(in);
        OperationIndex index = indexOf(in);
        Map<String, Map<MemberUse, OperationQuery.Inclusion>> byHolder = select(address, index, in.getClassLoader());
        Map<JoinPoint, OperationPlace.SelectedUse> entries = new LinkedHashMap<>();
        List<Class<?>> unusable = new ArrayList<>();
        byHolder.forEach((name, selections) -> {
            Class<?> holder = name.equals(Type.getInternalName(in))
                    ? in
                    : DeclaringClasses.load(name.replace('/', '.'), in.getClassLoader());
            try {
                if (holder != null) {
                    weave(address, index, holder, selections, entries);
                }
            } catch (SeamlineException refusal) {
                if (holder == in || !hasFailedToInitialise(refusal)) {
                    throw refusal;
                }
                unusable.add(holder);
            }
        });
        if (entries.isEmpty() && unusable.isEmpty()) {
            throw new SeamlineException(
                    "The " + OperationPlace.nameOf(address)
                            + " is in the class file, but no longer in the class that the JVM has loaded."
                            + " Another agent has rewritten it, or the class was compiled again since. Leave the class out of that agent's work, or start the tests again.");
        }
        return new OperationPlace(address, index.fileName, entries);
    }

    /**
     * Returns whether weaving failed because the class's static initialiser has thrown. Such a class can be passed
     * over, since none of its calls will ever run.
     */
    private static boolean hasFailedToInitialise(SeamlineException refusal) {
        Throwable cause = refusal.getCause();
        return cause instanceof InternalError
                && String.valueOf(cause.getMessage()).endsWith("invalid class");
    }

    /** Returns the uses that a point means, by the class that holds them, or refuses if there are none. */
    private Map<String, Map<MemberUse, OperationQuery.Inclusion>> select(
            Address address, OperationIndex index, ClassLoader loader) {
        Map<String, Map<MemberUse, OperationQuery.Inclusion>> byHolder = new LinkedHashMap<>();
        ClassHierarchy hierarchy = hierarchyOf(loader);
        synchronized (hierarchy) {
            OperationQuery query = new OperationQuery(address, hierarchy);
            boolean found = false;
            Set<String> methods = new TreeSet<>();
            for (OperationIndex.Uses uses : index.uses) {
                OperationQuery.Inclusion selection = query.select(uses.use);
                if (selection != null) {
                    byHolder.computeIfAbsent(uses.holder, key -> new LinkedHashMap<>())
                            .put(uses.use, selection);
                    methods.addAll(uses.methods);
                    // Any class may call toString() on something, which does not show that it calls this owner.
                    found |= selection.targets == null
                            || address.kind != Address.Kind.CALLS
                            || !uses.use.owner.equals("java/lang/Object");
                }
            }
            if (!found) {
                throw new MissingOperation(address, query, index, hierarchy).refusal();
            }
            ExpectedMethod.check(address, "The " + OperationPlace.nameOf(address), methods);
        }
        return byHolder;
    }

    private void weave(
            Address address,
            OperationIndex index,
            Class<?> holder,
            Map<MemberUse, OperationQuery.Inclusion> selections,
            Map<JoinPoint, OperationPlace.SelectedUse> entries) {
        Set<WeaveRequest> requests = selections.keySet().stream()
                .map(use -> WeaveRequest.of(Anchor.operation(use.identity())))
                .collect(Collectors.toSet());
        WeaveReport report = wovenClasses.require(holder, index.source, requests, false);
        for (WeaveRequest request : requests) {
            String refusal = report.whyNot(request);
            if (refusal != null) {
                throw new SeamlineException("The " + OperationPlace.nameOf(address) + " " + refusal);
            }
        }
        selections.forEach((use, selection) -> {
            for (JoinPointLayout layout :
                    Objects.requireNonNull(report.joinPointsAt(Anchor.operation(use.identity())))) {
                OperationJoinPoint before = (OperationJoinPoint) LiveJoinPoint.of(layout);
                entries.put(
                        address.kind == Address.Kind.AFTER_CALL ? before.partner : before,
                        new OperationPlace.SelectedUse(holder, use, selection));
                warnOfEarlierReferences(holder, before, selection.callee, index.fileName);
            }
        });
    }

    /**
     * Warns if a method reference has been evaluated already, since the objects made from it then are not redirected.
     * The JVM creates a class for a reference when it first runs, so that class gives it away.
     */
    private void warnOfEarlierReferences(
            Class<?> holder, OperationJoinPoint joinPoint, String callee, String fileName) {
        String functionalInterface = joinPoint.details.unseenReference;
        if (functionalInterface == null
                || !checkedReferences.add(System.identityHashCode(holder) + joinPoint.layout.key)) {
            return;
        }
        for (Class<?> loaded : instrumentation.getAllLoadedClasses()) {
            if (loaded.getName().startsWith(holder.getName() + "$$Lambda")
                    && loaded.getClassLoader() == holder.getClassLoader()
                    && Arrays.stream(loaded.getInterfaces())
                            .anyMatch(type -> type.getName().equals(functionalInterface))) {
                System.err.println(
                        "[seamline] The method reference to " + callee + " (" + fileName + ":" + joinPoint.details.line
                                + ") may have run before the first injection there. Calls through the objects that it made then are not seen."
                                + " Inject before its class is instantiated, or write it as a lambda.");
                return;
            }
        }
    }

    private OperationIndex indexOf(Class<?> in) {
        OperationIndex known = indexes.get(in);
        if (known == null) {
            String own = Type.getInternalName(in);
            known = new OperationIndex(own, readableSourceOf(in), name -> {
                byte[] bytes = ClassOutline.bytesOf(in.getClassLoader(), name);
                return bytes == null && name.startsWith(own)
                        ? loadedBytesOf(DeclaringClasses.load(name.replace('/', '.'), in.getClassLoader()))
                        : bytes;
            });
            indexes.put(in, known);
        }
        return known;
    }

    private @Nullable SourceFile readableSourceOf(Class<?> type) {
        try {
            SourceFile source = sources.of(type);
            source.text();
            return source;
        } catch (SeamlineException | SourceException none) {
            return null;
        }
    }

    /** Asks the JVM for the bytes of a class whose loader has no file for it. */
    private byte @Nullable [] loadedBytesOf(@Nullable Class<?> type) {
        AtomicReference<byte @Nullable []> seen = new AtomicReference<>();
        ClassFileTransformer reader = new ClassFileTransformer() {
            @Override
            public byte @Nullable [] transform(
                    ClassLoader loader, String name, Class<?> redefined, ProtectionDomain domain, byte[] bytes) {
                seen.set(redefined == type ? bytes : seen.get());
                return null;
            }
        };
        if (type == null || !instrumentation.isModifiableClass(type)) {
            return null;
        }
        instrumentation.addTransformer(reader, true);
        try {
            instrumentation.retransformClasses(type);
            return seen.get();
        } catch (UnmodifiableClassException e) {
            return null;
        } finally {
            instrumentation.removeTransformer(reader);
        }
    }

    /** The hierarchy refers to its loader only weakly, as this map does. */
    private synchronized ClassHierarchy hierarchyOf(ClassLoader loader) {
        SoftReference<ClassHierarchy> held = hierarchies.get(loader);
        ClassHierarchy hierarchy = held == null ? null : held.get();
        if (hierarchy == null) {
            WeakReference<ClassLoader> weakly = new WeakReference<>(loader);
            hierarchy = new ClassHierarchy(name -> ClassOutline.bytesOf(Objects.requireNonNull(weakly.get()), name));
            hierarchies.put(loader, new SoftReference<>(hierarchy));
        }
        return hierarchy;
    }
}
