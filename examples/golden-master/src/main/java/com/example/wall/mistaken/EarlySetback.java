package com.example.wall.mistaken;

import com.example.wall.refactored.Bar;

/** The refactoring with a slip in its second half: the heating is turned down a quarter of an hour early. */
public class EarlySetback extends Bar {
    @Override
    protected double roomTemperature(int quarter) {
        return quarter >= 8 && quarter <= 40 ? 16 : 20;
    }
}
