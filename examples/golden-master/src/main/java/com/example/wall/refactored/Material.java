package com.example.wall.refactored;

/** What the layers of the wall are made of. */
enum Material {
    PLASTER(1400 * 1000.0),
    BRICK(1800 * 840.0),
    FOAM(30 * 1450.0);

    /** In joules per cubic metre and kelvin. */
    final double heatCapacity;

    Material(double heatCapacity) {
        this.heatCapacity = heatCapacity;
    }

    /** Returns the material at a depth in metres, measured from the room. */
    static Material at(double depth) {
        if (depth < 0.02 || depth >= 0.34) {
            return PLASTER;
        }
        return depth < 0.26 ? BRICK : FOAM;
    }

    double conductivity(double celsius) {
        switch (this) {
            case PLASTER:
                return 0.7;
            case BRICK:
                return celsius < 0 ? 0.81 * 1.15 : 0.81;
            default:
                return 0.035 * (1 + 0.004 * (celsius - 10));
        }
    }
}
