package com.example.library;

import org.springframework.stereotype.Component;

/** Stands for a mail server: it prints what it would send. */
@Component
public class Mailer {
    public void send(String to, String text) {
        System.out.println("Mail to " + to + ": " + text);
    }
}
