package io.github.seamline.internal.engine;

import io.github.seamline.internal.parse.Indexer;
import io.github.seamline.internal.source.LabelScan;
import io.github.seamline.internal.source.SourceDecoder;
import io.github.seamline.internal.source.SourceRoot;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Supplier;
import org.objectweb.asm.ClassReader;

/**
 * What a first run does while the test runner is still starting: it weaves a labelled class that a test class names, and
 * leaves the result in the cache. If the test names none, it parses a sample, which at least loads the parser.
 */
final class Rehearsal implements Runnable {
    /** The name in a constant pool, after its length. Without that it would also match {@code SeamlineException}. */
    private static final String VERBS_CLASS = (char) 27 + "io/github/seamline/Seamline";

    private static final int CLASS_CONSTANT = 7;

    /** The work is in vain if another agent changes the class or no test loads it, so only a little is ventured. */
    private static final int LONGEST_SOURCE = 32_000;

    private static final String SAMPLE = "package a; import b.C; public class A { private final C<int[]> c = new C<>();"
            + " int m(int n) { for (int i = 0; i < n; i++) { if (c.d(i) || n > 1) { n -= 2; } } /* <L> */"
            + " try { return n; } finally { this.c.e(\"\"); } } }";

    private final byte[] testClass;
    private final ClassLoader loader;
    private final List<SourceRoot> roots;
    private final Supplier<Engine> engine;

    Rehearsal(byte[] testClass, ClassLoader loader, List<SourceRoot> roots, Supplier<Engine> engine) {
        this.testClass = testClass;
        this.loader = loader;
        this.roots = roots;
        this.engine = engine;
    }

    /** Returns whether a class calls Seamline's verbs, and will thus soon need something woven. */
    static boolean isTestClass(byte[] classFile) {
        return new String(classFile, StandardCharsets.ISO_8859_1).contains(VERBS_CLASS);
    }

    @Override
    public void run() {
        ClassReader constants = new ClassReader(testClass);
        char[] buffer = new char[constants.getMaxStringLength()];
        for (int i = 1; i < constants.getItemCount(); i++) {
            int offset = constants.getItem(i);
            if (offset > 0
                    && constants.readByte(offset - 1) == CLASS_CONSTANT
                    && weave(constants.readUTF8(offset, buffer))) {
                return;
            }
        }
        Indexer.index(SourceDecoder.read("A.java", SAMPLE.getBytes(StandardCharsets.UTF_8), null));
    }

    /** Returns false if a class is not one of the project's that is small and labelled. */
    private boolean weave(String name) {
        String entry = SourceRoots.conventionalEntry(name);
        SourceRoot root = SourceRoots.holding(roots, entry);
        byte[] source = root == null ? new byte[0] : root.read(entry);
        byte[] classFile = source.length <= LONGEST_SOURCE && LabelScan.mayHoldLabel(source)
                ? ClassOutline.bytesOf(loader, name)
                : null;
        if (root == null || classFile == null) {
            return false;
        }
        Engine running = engine.get();
        running.wovenClasses.fillCache(loader, name, running.sources.openPrivately(root, entry, source), classFile);
        return true;
    }
}
