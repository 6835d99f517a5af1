package com.example;

/** The code that the README's test is written for. Only its middle can run. */
public class Foo {
    void foo(int a1, int a2) {
        needs("a database");
        // <FOO:1>
        int sum = 0;
        for (int i = 1; i <= a1; i++) sum += i;
        // <FOO:2>
        needs("a mail server for " + (sum + a2));
    }

    private static void needs(String what) {
        throw new IllegalStateException("This needs " + what);
    }
}
