package io.github.seamline.internal.explain;

import io.github.seamline.internal.parse.Indexer;
import io.github.seamline.internal.source.SourceDecoder;
import io.github.seamline.internal.source.SourceText;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the code between two points does, and a test for it. */
public final class Explanation {
    public final String method;
    public final RegionEnd from;
    public final RegionEnd to;

    /** The variables whose value at the start the region may use. */
    public final List<Finding> reads;

    /** The variables that it assigns and that may be read after its end. */
    public final List<Finding> writes;

    /** The variables whose objects it may change, and that are still of use after its end. */
    public final List<Finding> changes;

    public final List<Finding> calls;
    public final List<Finding> escapes;

    /** What a person may have to add before the test passes. The test has them as comments. */
    public final List<String> notes;

    /** The JVM flag that records the method, if the region needs real data; else null. */
    public final @Nullable String recordingFlag;

    public final TestRunner runner;
    public final String testClass;
    public final String test;

    private Explanation(RegionAnalysis region, TestRunner runner) {
        RegionCalls regionCalls = new RegionCalls(region);
        TestWriter writer = new TestWriter(region, regionCalls, runner);
        this.runner = runner;
        this.method = region.source.model.outline.bodies.get(region.from.body).title;
        this.from = region.from;
        this.to = region.to;
        this.reads = region.findings(region.reads, Use.Access.READ);
        this.writes = region.findings(region.writes, Use.Access.WRITE);
        this.changes = region.findings(region.changes, Use.Access.CHANGE);
        this.calls = regionCalls.findings();
        this.escapes = region.escapeFindings();
        this.test = writer.write();
        this.testClass = writer.className;
        this.recordingFlag = writer.recordingFlag;
        this.notes = Collections.unmodifiableList(new ArrayList<>(writer.draft.notes));
    }

    /**
     * Explains the region between two labels or lines.
     *
     * @param runner what to write the test for; null for the runner that the project uses
     * @throws io.github.seamline.internal.source.SourceException if the file cannot be read, or the two do not bound a region
     */
    public static Explanation of(
            Path file, @Nullable String encoding, String from, String to, @Nullable TestRunner runner) {
        SourceText text = SourceDecoder.read(file, encoding);
        return Indexer.onDeepStack(text, () -> {
            ExplainedFile source = new ExplainedFile(file, text, encoding);
            return new Explanation(
                    new RegionAnalysis(source, RegionEnd.of(source, from), RegionEnd.of(source, to)),
                    runner != null ? runner : TestRunner.of(source.types.build));
        });
    }
}
