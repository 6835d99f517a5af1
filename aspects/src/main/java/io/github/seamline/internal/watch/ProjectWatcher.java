package io.github.seamline.internal.watch;

import io.github.seamline.internal.bridge.Watch;
import io.github.seamline.internal.index.FileCache;
import io.github.seamline.internal.spi.CallFilter;
import io.github.seamline.internal.spi.FieldInitialiser;
import io.github.seamline.internal.spi.StandInSource;
import io.github.seamline.internal.spi.WatchListener;
import io.github.seamline.internal.spi.Watcher;
import java.lang.instrument.ClassFileTransformer;
import java.lang.instrument.Instrumentation;
import java.lang.instrument.UnmodifiableClassException;
import java.lang.reflect.Method;
import java.security.ProtectionDomain;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The weaving stage for regions. Its transformer is added when a region is first used, and so runs after the one for
 * injections and after coverage agents, on their output.
 */
public final class ProjectWatcher implements Watcher, ClassFileTransformer {
    final WatchRegistry registry = new WatchRegistry();
    final StaticMutations mutations = new StaticMutations();

    private final Instrumentation instrumentation;
    private final FileCache cache;
    private final Predicate<ClassLoader> seesBridge;
    private final ProjectClasses project = new ProjectClasses();
    private final Map<String, String> problems = new ConcurrentHashMap<>();

    /** The names of the classes that each loader has had woven. */
    private final Map<ClassLoader, Set<String>> woven = Collections.synchronizedMap(new WeakHashMap<>());

    private volatile @Nullable WatchListener listener;
    private volatile boolean branches;
    private boolean guarded;

    public ProjectWatcher(Instrumentation instrumentation, FileCache cache, Predicate<ClassLoader> seesBridge) {
        this.instrumentation = instrumentation;
        this.cache = cache;
        this.seesBridge = seesBridge;
    }

    @Override
    public synchronized void start(WatchListener receiver, boolean countBranches) {
        branches |= countBranches;
        if (listener == null) {
            Watch.entrance = new LiveWatch(registry, HitRelay.make(cache), receiver);
            listener = receiver;
            // The transformer must find its own classes loaded, or it would be called while it loads them.
            transform(null, "", null, ProjectWatcher.class.getProtectionDomain(), new byte[0]);
            project.contains("a/B$C", Watcher.class.getProtectionDomain());
            ClassWatching.loadsLazily("");
            transform(ProjectWatcher.class.getClassLoader(), "", null, null, new byte[0]);
            instrumentation.addTransformer(this, true);
        }
    }

    @Override
    public synchronized void include(Class<?> subject) {
        boolean newRoot = project.addRootOf(internalName(subject));
        if (project.addLocation(subject.getProtectionDomain()) || newRoot) {
            weaveLoaded();
        }
    }

    @Override
    public synchronized void include(String name) {
        project.addRootOf(name.replace('.', '/'));
        weaveLoaded();
    }

    @Override
    public synchronized void includeOnly(Class<?> type) {
        if (!isInProject(type) && project.addClass(internalName(type))) {
            weaveLoaded();
        }
    }

    @Override
    public boolean isInProject(Class<?> type) {
        return type.getClassLoader() != null
                && !(type.getClassLoader() instanceof StandInSource)
                && !type.isArray()
                && project.contains(internalName(type), type.getProtectionDomain());
    }

    @Override
    public @Nullable String whyUnwatched(String className) {
        return problems.isEmpty() ? null : problems.get(className.replace('.', '/'));
    }

    @Override
    public boolean isMutated(String owner, String field) {
        return mutations.contains(owner, field);
    }

    @Override
    public Set<String> fieldsFilledFrom(CallFilter sources, Class<?> type) {
        return WorldConstantFinder.in(type, this, sources);
    }

    @Override
    public Class<?> subclass(Class<?> base, List<Class<?>> interfaces, String suffix, ClassLoader loader) {
        return StandInSubclass.of(base, interfaces, suffix, loader);
    }

    @Override
    public Class<?> forwarder(List<Class<?>> interfaces, List<Method> methods, @Nullable ClassLoader loader) {
        return ForwarderClass.of(interfaces, methods, loader);
    }

    @Override
    public Map<String, FieldInitialiser> fieldInitialisers(Class<?> type) {
        return FieldInitialiserFinder.in(type);
    }

    @Override
    public byte @Nullable [] transform(
            @Nullable ClassLoader loader,
            @Nullable String name,
            @Nullable Class<?> redefined,
            @Nullable ProtectionDomain domain,
            byte[] bytes) {
        WatchListener receiver = listener;
        if (name == null || receiver == null) {
            return null;
        }
        try {
            if (WorldGuard.covers(name)) {
                return WorldGuard.weave(name, bytes);
            } else if (loader == null
                    || loader instanceof StandInSource
                    || !(project.contains(name, domain) || ClassWatching.loadsLazily(name))
                    || problems.containsKey(name)) {
                return null;
            } else if (!seesBridge.test(loader)) {
                problems.put(
                        name,
                        "its class loader does not pass the package io.github.seamline.internal.bridge on to the boot class loader");
                return null;
            }
            byte[] result = new ClassWatching(name, bytes, loader, this, receiver).weave();
            wovenIn(loader).add(name);
            return result;
        } catch (RuntimeException | LinkageError e) {
            problems.put(name, "weaving it failed with " + e);
            return null;
        }
    }

    boolean countsBranches() {
        return branches;
    }

    private Set<String> wovenIn(ClassLoader loader) {
        return woven.computeIfAbsent(loader, key -> ConcurrentHashMap.newKeySet());
    }

    private void weaveLoaded() {
        List<Class<?>> classes = new ArrayList<>();
        for (Class<?> type : instrumentation.getAllLoadedClasses()) {
            String name = internalName(type);
            boolean wanted = WorldGuard.covers(name)
                    ? !guarded
                    : (ClassWatching.loadsLazily(name) || isInProject(type))
                            && !wovenIn(type.getClassLoader()).contains(name);
            if (wanted && instrumentation.isModifiableClass(type)) {
                classes.add(type);
            }
        }
        guarded = true;
        retransform(classes);
    }

    /** The JVM takes all classes or none, so a refusal is narrowed down by halves. */
    private void retransform(List<Class<?>> classes) {
        try {
            if (!classes.isEmpty()) {
                instrumentation.retransformClasses(classes.toArray(new Class<?>[0]));
            }
        } catch (UnmodifiableClassException | LinkageError | UnsupportedOperationException | InternalError e) {
            if (classes.size() == 1) {
                problems.put(internalName(classes.get(0)), "the JVM would not take the change (" + e + ")");
            } else {
                retransform(classes.subList(0, classes.size() / 2));
                retransform(classes.subList(classes.size() / 2, classes.size()));
            }
        }
    }

    private static String internalName(Class<?> type) {
        return type.getName().replace('.', '/');
    }
}
