package io.github.seamline.internal.snapshot;

/** 64-bit hashes. They decide the order of look-alike items and the names of files, so they must never change. */
final class Hashes {
    private Hashes() {}

    static long mix(long first, long second) {
        long hash = (first ^ (first >>> 29)) * 0x9E3779B97F4A7C15L + second + 1;
        hash = (hash ^ (hash >>> 31)) * 0xD6E8FEB86659FD93L;
        return hash ^ (hash >>> 32);
    }

    static long of(String text) {
        long hash = 0;
        for (int i = 0; i < text.length(); i++) {
            hash = mix(hash, text.charAt(i));
        }
        return hash;
    }

    static long of(byte[] bytes, int from, int to) {
        long hash = 0;
        for (int i = from; i < to; i++) {
            hash = mix(hash, bytes[i]);
        }
        return hash;
    }
}
