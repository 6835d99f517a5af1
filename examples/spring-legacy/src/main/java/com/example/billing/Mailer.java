package com.example.billing;

/** Stands for the company's mail relay. It throws, so that no test can reach it unnoticed. */
public final class Mailer {
    private Mailer() {}

    public static void send(String address, String subject) {
        throw new IllegalStateException("Would have sent \"" + subject + "\" to " + address);
    }
}
