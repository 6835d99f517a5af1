package io.github.seamline.internal.source;

import java.io.File;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns a source file's bytes into text, whichever way it was saved. */
public final class SourceDecoder {
    /** The largest source file that is read, in bytes. */
    public static final int MAX_BYTES = 16 << 20;

    /**
     * The charsets that are tried, in order, for a file that is not UTF-8. A wrong guess mostly garbles only comments
     * and strings. But in the Asian charsets a character's second byte can look like a backslash and so hide the end of
     * a string; then the text is not well formed, and the next charset is tried.
     */
    private static final List<String> GUESSES =
            Arrays.asList("windows-1252", "ISO-8859-1", "GBK", "windows-31j", "Big5");

    private SourceDecoder() {}

    /**
     * Reads a source file.
     *
     * @param encoding the charset for a file that is neither marked nor valid UTF-8, if the user named one
     * @throws SourceException if the file is too large, or cannot be decoded
     */
    public static SourceText read(String fileName, byte[] bytes, @Nullable String encoding) {
        if (bytes.length > MAX_BYTES) {
            throw new SourceException(fileName + " is larger than the limit of " + (MAX_BYTES >> 20)
                    + " MB for a source file. Split it.");
        }
        Charset marked = markedCharset(bytes);
        String text = decode(bytes, marked == null ? StandardCharsets.UTF_8 : marked);
        if (text != null) {
            return new SourceText(fileName, text, null);
        }
        if (marked != null) {
            throw new SourceException(
                    fileName + " starts as " + marked + " text but is not valid " + marked + ". Save it again.");
        }
        return encoding == null ? guess(fileName, bytes) : declared(fileName, bytes, encoding);
    }

    /** Reads a source file from disk, as {@link #read(String, byte[], String)} does. */
    public static SourceText read(Path file, @Nullable String encoding) {
        File absolute = file.toAbsolutePath().toFile();
        return read(absolute.getName(), new SourceRoot(absolute.getParentFile()).read(absolute.getName()), encoding);
    }

    private static SourceText declared(String fileName, byte[] bytes, String encoding) {
        Charset charset;
        try {
            charset = Charset.forName(encoding);
        } catch (IllegalArgumentException e) {
            throw new SourceException(
                    "seamline.encoding is '" + encoding
                            + "', which is no charset of this JVM. Use a name such as windows-1252, GBK or Shift_JIS.",
                    e);
        }
        String text = decode(bytes, charset);
        if (text == null) {
            throw new SourceException(fileName + " is neither valid UTF-8 nor valid " + charset
                    + ", which seamline.encoding names. Name the charset that it is compiled with.");
        }
        return new SourceText(fileName, text, null);
    }

    private static SourceText guess(String fileName, byte[] bytes) {
        for (String name : GUESSES) {
            String text = Charset.isSupported(name) ? decode(bytes, Charset.forName(name)) : null;
            if (text != null) {
                SourceText source = new SourceText(fileName, text, name);
                if (source.isWellFormed()) {
                    return source;
                }
            }
        }
        throw new SourceException(
                fileName
                        + " is not valid UTF-8, and its encoding cannot be told from its bytes. Name it with -Dseamline.encoding=<charset>.");
    }

    /** Knows UTF-16 and UTF-32 by a byte-order mark, or by the zeros beside the ASCII that a source file starts with. */
    private static @Nullable Charset markedCharset(byte[] bytes) {
        if (bytes.length < 4) {
            return null;
        }
        if (bytes[0] == 0 && bytes[1] == 0) {
            return Charset.forName("UTF-32BE");
        }
        if (bytes[2] == 0 && bytes[3] == 0) {
            return Charset.forName("UTF-32LE");
        }
        if (bytes[0] == 0 || (bytes[0] == (byte) 0xFE && bytes[1] == (byte) 0xFF)) {
            return StandardCharsets.UTF_16BE;
        }
        if (bytes[1] == 0 || (bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xFE)) {
            return StandardCharsets.UTF_16LE;
        }
        return null;
    }

    private static @Nullable String decode(byte[] bytes, Charset charset) {
        try {
            return charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException e) {
            return null;
        }
    }
}
