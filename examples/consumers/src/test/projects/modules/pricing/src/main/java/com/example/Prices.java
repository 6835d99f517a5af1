package com.example;

/** Holds the label that another module's test uses. */
public class Prices {
    public int gross(int net) {
        int percent = 19;
        // <VAT>
        return net + net * percent / 100;
    }
}
