package com.example.wall.mistaken;

import com.example.wall.refactored.Bar;

/** The refactoring with a slip in its first half: a cell's temperature is cut to whole degrees on the way. */
public class RoundedFoam extends Bar {
    @Override
    protected double conductivity(double depth, double celsius) {
        return super.conductivity(depth, (int) celsius);
    }
}
