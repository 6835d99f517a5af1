package io.github.seamline.internal.state;

/** A part of a view that a snapshot shows exactly as given, without quotes. */
final class Verbatim {
    final String text;

    Verbatim(String text) {
        this.text = text;
    }
}
