package com.example.sum;

/** Stands for a mail server, which no test may use. */
public final class Mailer {
    private Mailer() {}

    public static void send(String recipient, String text) {
        throw new IllegalStateException("A test must not send mail to " + recipient + ": " + text);
    }
}
