/** Switch rules, which neither fall through nor need a break. */
class ArrowSwitch {
    enum Size { SMALL, MEDIUM, LARGE }

    static void run() {
        for (Size size : Size.values()) {
            int cost = 0;
            switch (size) {
                case SMALL -> cost = 1;
                case MEDIUM -> {
                }
                case LARGE -> {
                    if (cost == 0) {
                        break;
                    }
                    cost = 3;
                }
            }
            switch (size.name()) {
                case "SMALL", "LARGE" -> {
                    var label = "edge";
                    cost += label.length();
                }
                default -> {
                    continue;
                }
            }
        }
    }
}
