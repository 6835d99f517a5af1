package io.github.seamline.internal.snapshot;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;

/** Undoes what editors and checkouts do to a file: byte-order marks, UTF-16, line ends, space around lines. */
public final class StoredText {
    private static final int DOS_END_OF_FILE = 0x1a;

    private StoredText() {}

    /**
     * Returns a file's text as valid UTF-8, with its indentation and with a line feed after each line. It overwrites
     * {@code file}.
     */
    public static ByteBuffer decode(byte[] file) throws DamagedException {
        Utf8 text = clean(file, true);
        requireUtf8(text, true);
        return ByteBuffer.wrap(text.bytes, 0, text.length);
    }

    /**
     * Returns the text as plain UTF-8. Blank lines are kept, so that messages give the right line numbers. It
     * overwrites {@code file}.
     */
    static Utf8 clean(byte[] file, boolean keepsIndentation) throws DamagedException {
        byte[] bytes = fromUtf16(file);
        Utf8 text = new Utf8(0);
        text.bytes = bytes;
        int end = bytes.length > 0 && bytes[bytes.length - 1] == DOS_END_OF_FILE ? bytes.length - 1 : bytes.length;
        int at = 0;
        while (at + 2 < end
                && bytes[at] == (byte) 0xef
                && bytes[at + 1] == (byte) 0xbb
                && bytes[at + 2] == (byte) 0xbf) {
            at += 3;
        }
        while (at < end) {
            int from = at;
            while (at < end && bytes[at] != '\n' && bytes[at] != '\r') {
                at++;
            }
            int to = at;
            while (!keepsIndentation && from < to && isSpace(bytes[from])) {
                from++;
            }
            while (to > from && isSpace(bytes[to - 1])) {
                to--;
            }
            at += at + 1 < end && bytes[at] == '\r' && bytes[at + 1] == '\n' ? 2 : 1;
            text.append(bytes, from, to).append('\n');
        }
        return text;
    }

    private static boolean isSpace(byte b) {
        return b == ' ' || b == '\t';
    }

    /** A snapshot starts with '#', so UTF-16 shows even without its mark. */
    private static byte[] fromUtf16(byte[] file) throws DamagedException {
        int start = file.length < 2 ? -1 : (file[0] & 0xff) << 8 | (file[1] & 0xff);
        Charset charset;
        if (start == 0xfeff || start == '#') {
            charset = StandardCharsets.UTF_16BE;
        } else if (start == 0xfffe || start == '#' << 8) {
            charset = StandardCharsets.UTF_16LE;
        } else {
            return file;
        }
        try {
            return charset.newDecoder().decode(ByteBuffer.wrap(file)).toString().getBytes(StandardCharsets.UTF_8);
        } catch (CharacterCodingException e) {
            throw new DamagedException("starts as UTF-16, but is not");
        }
    }

    /** Most files hold nothing else, and need no decoder to be checked. */
    private static boolean isPlainAscii(byte[] bytes, int length) {
        for (int i = 0; i < length; i++) {
            if (bytes[i] < ' ' && bytes[i] != '\n') {
                return false;
            }
        }
        return true;
    }

    /** Refuses another encoding, which could only be guessed, and bytes that no snapshot holds. */
    static void requireUtf8(Utf8 text, boolean tabsAllowed) throws DamagedException {
        if (isPlainAscii(text.bytes, text.length)) {
            return;
        }
        ByteBuffer in = ByteBuffer.wrap(text.bytes, 0, text.length);
        CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
        CharBuffer scratch = CharBuffer.allocate(4096);
        CoderResult result;
        do {
            scratch.clear();
            result = decoder.decode(in, scratch, true);
        } while (result.isOverflow());
        int line = 1;
        for (int i = 0; i < in.position(); i++) {
            if (text.bytes[i] == '\n') {
                line++;
            } else if (text.bytes[i] >= 0 && text.bytes[i] < ' ' && !(tabsAllowed && text.bytes[i] == '\t')) {
                throw new DamagedException("is damaged: line " + line + " holds a control character");
            }
        }
        if (result.isError()) {
            throw new DamagedException("is not UTF-8 at line " + line, "Save it as UTF-8");
        }
    }
}
