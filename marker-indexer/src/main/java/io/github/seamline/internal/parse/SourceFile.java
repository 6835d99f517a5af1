package io.github.seamline.internal.parse;

import io.github.seamline.internal.flow.SourceModel;
import io.github.seamline.internal.index.CacheCodec;
import io.github.seamline.internal.index.FileCache;
import io.github.seamline.internal.index.Outline;
import io.github.seamline.internal.index.OutlineCodec;
import io.github.seamline.internal.source.SourceDecoder;
import io.github.seamline.internal.source.SourceException;
import io.github.seamline.internal.source.SourceRoot;
import io.github.seamline.internal.source.SourceText;
import java.io.IOException;
import java.lang.ref.SoftReference;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One version of a source file. Decoding and parsing it are put off until their results are first needed. */
public final class SourceFile {
    public final SourceRoot root;
    public final String entry;

    /** The file's name without its folder. */
    public final String name;

    /** Identifies this version of the file: its name, the checksum of its bytes and the named charset. */
    public final String id;

    public final byte[] bytes;

    private final @Nullable String encoding;
    private final @Nullable FileCache cache;
    private final Runnable beforeParsing;
    private @Nullable SourceText text;
    private @Nullable Outline outline;
    private @Nullable SoftReference<SourceModel> model;
    private @Nullable SourceException failure;

    /**
     * Describes a file.
     *
     * @param encoding the charset that the user has named, if any
     * @param beforeParsing is told when the slow part starts, so that other slow work can run beside it
     */
    public SourceFile(
            SourceRoot root,
            String entry,
            byte[] bytes,
            @Nullable String encoding,
            @Nullable FileCache cache,
            Runnable beforeParsing) {
        this.root = root;
        this.entry = entry;
        this.name = entry.substring(entry.lastIndexOf('/') + 1);
        this.bytes = bytes;
        this.encoding = encoding;
        this.cache = cache;
        this.beforeParsing = beforeParsing;
        this.id = name + " " + Long.toHexString(CacheCodec.checksum(bytes, bytes.length)) + " " + encoding;
    }

    public String path() {
        return root.describe(entry);
    }

    public synchronized SourceText text() {
        if (text == null) {
            text = SourceDecoder.read(name, bytes, encoding);
        }
        return text;
    }

    /** Returns the markers, from the cache if it has them. */
    public synchronized Outline outline() {
        try {
            if (outline == null) {
                byte[] identity = id.getBytes(StandardCharsets.UTF_8);
                byte[] stored = cache == null ? null : cache.get(path(), identity, bytes);
                outline = stored == null ? model().outline : OutlineCodec.read(stored);
                if (stored == null && cache != null) {
                    cache.put(path(), OutlineCodec.write(outline), identity, bytes);
                }
            }
            return outline;
        } catch (IOException e) {
            throw new SourceException(name + " could not be indexed: " + e, e);
        }
    }

    /** Returns the markers and the flow, for which the file has to be parsed. */
    public synchronized SourceModel model() {
        SourceModel known = model == null ? null : model.get();
        if (known == null && failure == null) {
            try {
                beforeParsing.run();
                known = Indexer.index(text());
                model = new SoftReference<>(known);
            } catch (SourceException e) {
                failure = e;
            }
        }
        if (known == null) {
            throw Objects.requireNonNull(failure);
        }
        return known;
    }
}
