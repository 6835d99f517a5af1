/** The selector of a switch on an enum holds jumps, and several cases lead to the same code. */
class EnumSwitchOnChoice {
    enum Colour { RED, GREEN, BLUE, WHITE }

    static int choose(Colour colour, int n) {
        switch (n > 1 ? colour : Colour.RED) {
            case GREEN:
            case RED:
                n++;
                break;
            case BLUE:
                break;
        }
        return n;
    }

    static void run() {
        for (Colour colour : Colour.values()) {
            choose(colour, 1);
            choose(colour, 2);
        }
    }
}
