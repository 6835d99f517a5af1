package io.github.seamline.internal.engine;

import io.github.seamline.SeamlineException;
import io.github.seamline.internal.WorkFolder;
import io.github.seamline.internal.index.CacheCodec;
import io.github.seamline.internal.index.FileCache;
import io.github.seamline.internal.jdk.Backports;
import io.github.seamline.internal.parse.SourceFile;
import io.github.seamline.internal.report.WeaveReport;
import io.github.seamline.internal.report.WeaveRequest;
import io.github.seamline.internal.weave.ClassWeaver;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Gives the woven form of a class, from the cache if nothing that it depends on has changed. */
final class CachingWeaver implements Runnable {
    final FileCache cache;

    CachingWeaver(File agentJar) {
        this.cache = new FileCache(WorkFolder.path(), checksumOf(agentJar) + " " + System.getProperty("java.version"));
    }

    /** Starts AspectJ's weaver beside the parser, the first time that a source has to be parsed. */
    @Override
    public void run() {
        WarmUp.beforeParsing();
    }

    /**
     * Weaves a class.
     *
     * @param wanted what to weave where there is room
     * @param urgent what to keep of that where there is not
     */
    WeaveReport weave(
            ClassLoader loader,
            String name,
            byte[] bytes,
            @Nullable SourceFile source,
            SortedSet<WeaveRequest> wanted,
            SortedSet<WeaveRequest> urgent)
            throws IOException {
        String slot = (source == null ? "" : source.path()) + " " + name + " " + wanted + " " + urgent;
        byte[] sourceId = (source == null ? "" : source.id).getBytes(StandardCharsets.UTF_8);
        byte[] sourceBytes = source == null ? new byte[0] : source.bytes;
        byte[] stored = cache.get(slot, sourceId, sourceBytes, bytes);
        WeaveReport report = stored == null ? null : WeaveReport.read(stored);
        if (report == null || !isCurrent(report, loader)) {
            report = weaveAfresh(loader, bytes, source, wanted, urgent);
            if (!report.dependsOnJvm) {
                cache.put(slot, report.write(), sourceId, sourceBytes, bytes);
            }
        }
        return report;
    }

    private static WeaveReport weaveAfresh(
            ClassLoader loader,
            byte[] bytes,
            @Nullable SourceFile source,
            Set<WeaveRequest> wanted,
            Set<WeaveRequest> urgent) {
        Map<String, Long> dependencies = new TreeMap<>();
        WeaveReport report = new ClassWeaver(bytes, source, other -> {
                    byte[] read = ClassOutline.bytesOf(loader, other);
                    // The class's own file adds nothing to the key if it is what was handed on.
                    if (!Arrays.equals(read, bytes)) {
                        dependencies.put(other, checksumOf(read));
                    }
                    return read;
                })
                .weave(wanted, urgent);
        report.dependencies.putAll(dependencies);
        return report;
    }

    private static boolean isCurrent(WeaveReport report, ClassLoader loader) {
        for (Map.Entry<String, Long> dependency : report.dependencies.entrySet()) {
            if (checksumOf(ClassOutline.bytesOf(loader, dependency.getKey())) != dependency.getValue()) {
                return false;
            }
        }
        return true;
    }

    private static long checksumOf(byte @Nullable [] bytes) {
        return bytes == null ? 0 : CacheCodec.checksum(bytes, bytes.length);
    }

    /** Reads only the end of the jar: that holds its directory, which has the checksum of every entry. */
    private static long checksumOf(File jar) {
        try (InputStream in = new FileInputStream(jar)) {
            int length = (int) Math.min(jar.length(), 1 << 20);
            long skipped = in.skip(jar.length() - length);
            return skipped + checksumOf(Backports.readNBytes(in, length));
        } catch (IOException e) {
            throw new SeamlineException("The agent cannot read its own jar, " + jar + ".", e);
        }
    }
}
