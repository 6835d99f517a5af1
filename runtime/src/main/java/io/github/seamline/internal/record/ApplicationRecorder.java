package io.github.seamline.internal.record;

import io.github.seamline.SeamlineException;
import io.github.seamline.internal.boundary.Boundary;
import io.github.seamline.internal.boundary.Callee;
import io.github.seamline.internal.graph.ClassLookup;
import io.github.seamline.internal.pass.Pass;
import io.github.seamline.internal.pass.PassStarter;
import io.github.seamline.internal.pass.Passes;
import io.github.seamline.internal.recording.MethodName;
import io.github.seamline.internal.recording.RecordingFolder;
import io.github.seamline.internal.snapshot.SnapshotMode;
import io.github.seamline.internal.spi.AgentLink;
import io.github.seamline.internal.spi.Watcher;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Records a running application, as {@code -Dseamline.record} asks. For each region it keeps one pass for each set of
 * branches, up to a limit.
 */
public final class ApplicationRecorder {
    private static final String FLAG = "seamline.record";
    private static final int DEFAULT_LIMIT = 20;
    private static final Pattern SELECTOR =
            Pattern.compile("[\\p{L}\\p{N}_$]+(\\.[\\p{L}\\p{N}_$]+)*(\\.\\*|#[\\p{L}\\p{N}_$]+)?");

    private final Boundary boundary;
    private final List<String> omitting = listOf(FLAG + ".omitting");
    private final int limit = limit();
    private final SnapshotMode mode = SnapshotMode.current();
    private final Map<MethodName, RegionKeeper> regions = new ConcurrentHashMap<>();
    private final Set<String> matched = ConcurrentHashMap.newKeySet();

    private ApplicationRecorder(Watcher watcher) {
        boundary = new Boundary(listOf(FLAG + ".outside"), listOf(FLAG + ".inside"), watcher);
    }

    /** Starts to record if the flag is set. A flag that makes no sense stops the JVM from starting. */
    public static void startIfAsked() {
        List<String> selectors = listOf(FLAG);
        for (String selector : selectors) {
            if (!SELECTOR.matcher(selector).matches()) {
                throw new SeamlineException(
                        "-D" + FLAG + " has \"" + selector + "\", which names nothing to record. Write"
                                + " com.acme.OrderService#checkout, com.acme.OrderService or com.acme.*, with commas between them.");
            }
        }
        if (selectors.isEmpty()) {
            return;
        }
        Watcher watcher = Passes.start(AgentLink.require("-D" + FLAG).watcher(), true);
        ApplicationRecorder recorder = new ApplicationRecorder(watcher);
        if (recorder.mode == SnapshotMode.VERIFY) {
            RecordingOutput.print(
                    "-D" + FLAG
                            + " writes nothing in the mode verify, which is the default where CI is set. Add -Dseamline.snapshots=record.");
            return;
        }
        RecordingFolder.root();
        selectors.forEach(selector -> watcher.include(selector.replaceFirst("#.*", "")));
        Passes.add(recorder.new FlagSelection(selectors));
        Runtime.getRuntime().addShutdownHook(new Thread(() -> recorder.reportUnmatched(selectors), "seamline-record"));
    }

    private void reportUnmatched(List<String> selectors) {
        selectors.stream()
                .filter(selector -> !matched.contains(selector))
                .forEach(selector -> RecordingOutput.print("nothing was recorded for " + selector
                        + ": no such method ran. Check the name in -D" + FLAG + "."));
    }

    private static List<String> listOf(String property) {
        return Arrays.stream(System.getProperty(property, "").split(",", -1))
                .map(String::trim)
                .filter(item -> !item.isEmpty())
                .collect(Collectors.toList());
    }

    private static int limit() {
        String setting = System.getProperty(FLAG + ".limit", String.valueOf(DEFAULT_LIMIT))
                .trim();
        if (!setting.matches("[1-9][0-9]{0,8}")) {
            throw new SeamlineException(
                    "-D" + FLAG + ".limit=" + setting + " is no limit. Give a whole number above 0.");
        }
        return Integer.parseInt(setting);
    }

    /** Finds the region that a method is, if the flag names it. */
    private final class FlagSelection implements PassStarter {
        private final List<String> selectors;

        FlagSelection(List<String> selectors) {
            this.selectors = selectors;
        }

        @Override
        public @Nullable PassStarter forMethod(Callee method) {
            RegionKeeper keeper = null;
            for (String selector : selectors) {
                String owner = ownerUnder(selector, method);
                if (owner != null) {
                    matched.add(selector);
                    MethodName region = new MethodName(owner, method.name.name, method.name.parameters);
                    keeper = keeper != null ? keeper : regions.computeIfAbsent(region, RegionKeeper::new);
                }
            }
            return keeper;
        }

        /** Returns the class under which a method is recorded, or null if a selector does not name it. */
        private @Nullable String ownerUnder(String selector, Callee method) {
            int modifiers = method.member.modifiers;
            boolean written = (modifiers & 0x1000) == 0;
            boolean offered = Modifier.isPublic(modifiers)
                    && written
                    && !Arrays.asList("equals", "hashCode", "toString").contains(method.name.name);
            if (selector.endsWith(".*")) {
                boolean below = method.name.owner.startsWith(selector.substring(0, selector.length() - 1));
                return below
                                && offered
                                && !method.name.name.equals("main")
                                && !method.owner().isAnonymousClass()
                                && !method.isAccessor()
                                && !TestClasses.contains(method.owner())
                        ? method.name.owner
                        : null;
            }
            String[] parts = selector.split("#", -1);
            if (parts.length == 1 ? !offered : !parts[1].equals(method.name.name)) {
                return null;
            } else if (parts[0].equals(method.name.owner)) {
                return written ? parts[0] : null;
            }
            // The selector may name an interface that this method implements, or a class that inherits it.
            Class<?> named = new ClassLookup(method.member.in.loader()).find(parts[0]);
            boolean related = named != null
                    && (named.isAssignableFrom(method.owner()) || method.owner().isAssignableFrom(named));
            return related
                            && Arrays.stream(Objects.requireNonNull(named).getMethods())
                                    .anyMatch(candidate -> MethodName.of(method.owner(), candidate)
                                            .equals(method.name))
                    ? parts[0]
                    : null;
        }
    }

    /** Keeps the passes of one region. */
    private final class RegionKeeper implements PassStarter {
        private final MethodName region;
        private final RecordingFolder folder;
        private final Set<String> seen = ConcurrentHashMap.newKeySet();
        private final Set<Long> seenBranches = ConcurrentHashMap.newKeySet();
        private final Set<String> reported = ConcurrentHashMap.newKeySet();
        private final AtomicInteger abandoned = new AtomicInteger();
        private volatile boolean full;

        RegionKeeper(MethodName region) {
            this.region = region;
            this.folder = new RecordingFolder(region, Collections.emptyList());
            try {
                // Recordings of an earlier run count towards the limit, unless they are to be replaced.
                seen.addAll(
                        mode == SnapshotMode.UPDATE
                                ? Collections.emptySet()
                                : folder.files().keySet());
            } catch (SeamlineException e) {
                report(String.valueOf(e.getMessage()));
            }
            full = seen.size() >= limit;
        }

        @Override
        public boolean startsAt(Callee method, @Nullable Object self) {
            return !full
                    && (self == null
                            || self.getClass().getName().equals(region.owner)
                            || Boundary.isAny(self.getClass(), Collections.singleton(region.owner)));
        }

        @Override
        public @Nullable Pass start(Callee method, @Nullable Object self, @Nullable Object[] arguments) {
            RecordingPass pass = new RecordingPass(region, boundary, null, this::keep);
            if (pass.begin(method.owner(), self, method.parameters(), arguments)) {
                return pass;
            }
            keep(pass);
            return null;
        }

        private void keep(RecordingPass pass) {
            String problem = pass.problem();
            if (problem != null) {
                report(problem);
                // A region that is always too large would cost the application its time for nothing.
                full |= abandoned.incrementAndGet() >= 10 * limit;
            } else if (!seenBranches.contains(pass.branches()) && seenBranches.add(pass.branches())) {
                String name = String.format(Locale.ROOT, "pass-%08x", pass.branches() >>> 32);
                try {
                    if (admit(name)) {
                        RecordingOutput.save(pass.recording(), omitting, folder.newFile(name), mode);
                    }
                } catch (RuntimeException | VirtualMachineError e) {
                    report(e instanceof SeamlineException ? String.valueOf(e.getMessage()) : e.toString());
                }
            }
        }

        private synchronized boolean admit(String name) {
            boolean admitted = seen.size() < limit && seen.add(name);
            full |= seen.size() >= limit;
            return admitted;
        }

        /** Each kind of problem is reported once, whichever file or object it names. */
        private void report(String problem) {
            if (reported.add(problem.substring(0, Math.min(problem.length(), 8)))) {
                RecordingOutput.print("a pass through " + region.brief() + " is not recorded: " + problem + ".");
            }
        }
    }
}
