package io.github.seamline.internal.engine;

import io.github.seamline.internal.record.ApplicationRecorder;
import io.github.seamline.internal.source.LabelScan;
import io.github.seamline.internal.source.SourceException;
import io.github.seamline.internal.source.SourceRoot;
import io.github.seamline.internal.spi.AgentLink;
import io.github.seamline.internal.spi.Locator;
import io.github.seamline.internal.spi.StandInSource;
import java.io.File;
import java.lang.instrument.ClassFileTransformer;
import java.lang.instrument.Instrumentation;
import java.security.ProtectionDomain;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Sees every class that is loaded. Most have no label and no injection, and it leaves those alone as quickly as it can.
 */
public final class Transformer implements ClassFileTransformer, Supplier<Locator> {
    private final Instrumentation instrumentation;
    private final File agentJar;
    private final SourceRoots roots = new SourceRoots();
    private final Redefinitions redefinitions = new Redefinitions();
    private volatile @Nullable Engine engine;

    private Transformer(Instrumentation instrumentation, File agentJar) {
        this.instrumentation = instrumentation;
        this.agentJar = agentJar;
    }

    /** Starts the agent. Being able to retransform puts it after JaCoCo and AspectJ's own agent, in any order. */
    public static void install(Instrumentation instrumentation, File agentJar) {
        Transformer transformer = new Transformer(instrumentation, agentJar);
        instrumentation.addTransformer(transformer, true);
        AgentLink.attach(transformer);
        if (System.getProperty("seamline.record") != null) {
            ApplicationRecorder.startIfAsked();
        }
    }

    /** Starts the agent in a JVM that has been running without it. */
    public static void installLate(Instrumentation instrumentation, File agentJar) {
        Transformer transformer = new Transformer(instrumentation, agentJar);
        instrumentation.addTransformer(transformer, true);
        EarlierClasses.showToTransformer(instrumentation, transformer.roots);
        AgentLink.attach(transformer);
    }

    @Override
    public Locator get() {
        return engine();
    }

    @Override
    public byte @Nullable [] transform(
            @Nullable ClassLoader loader,
            @Nullable String name,
            @Nullable Class<?> redefined,
            @Nullable ProtectionDomain domain,
            byte[] bytes) {
        if (loader == null
                || name == null
                || loader == Transformer.class.getClassLoader()
                || loader instanceof StandInSource) {
            return null;
        }
        if (redefined != null) {
            byte[] current = redefinitions.currentBytesOf(loader, name, bytes);
            byte[] woven = weave(loader, name, domain, current, false);
            return woven != null || current == bytes ? woven : current;
        }
        byte[] woven = weave(loader, name, domain, bytes, true);
        if (woven != null) {
            redefinitions.noteLoaded(loader, name, bytes);
        }
        return woven;
    }

    private byte @Nullable [] weave(
            ClassLoader loader, String name, @Nullable ProtectionDomain domain, byte[] bytes, boolean isLoading) {
        Engine running = engine;
        if (running != null && running.wovenClasses.knows(loader, name)) {
            return running.wovenClasses.transform(loader, name, null, bytes, isLoading);
        }
        List<SourceRoot> near = roots.near(domain);
        if (near.isEmpty() || name.startsWith("io/github/seamline/internal/")) {
            return null;
        }
        if (WarmUp.isDue() && Rehearsal.isTestClass(bytes)) {
            WarmUp.start(new Rehearsal(bytes, loader, near, this::engine));
        }
        // A fault is not reported while a class loads. A test that names the class meets it again, and is told.
        try {
            String entry = SourceRoots.conventionalEntry(name);
            SourceRoot root = SourceRoots.holding(near, entry);
            if (root == null) {
                entry = SourceRoots.declaredEntry(name, bytes);
                root = SourceRoots.holding(near, entry);
            }
            if (root == null) {
                return null;
            }
            byte[] source = root.read(entry);
            if (!LabelScan.mayHoldLabel(source)
                    && (running == null || !running.wovenClasses.awaits(name, root.describe(entry)))) {
                return null;
            }
            WarmUp.awaitRehearsal();
            return engine().wovenClasses
                    .transform(loader, name, engine().sources.open(root, entry, source), bytes, isLoading);
        } catch (SourceException e) {
            return null;
        }
    }

    private Engine engine() {
        Engine running = engine;
        if (running == null) {
            synchronized (this) {
                running = engine;
                if (running == null) {
                    running = new Engine(instrumentation, agentJar, roots);
                    engine = running;
                }
            }
        }
        return running;
    }
}
