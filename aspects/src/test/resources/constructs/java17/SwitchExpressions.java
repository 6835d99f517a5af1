/** Blocks that run while values wait on the operand stack. */
class SwitchExpressions {
    record Pair(long left, int right) {}

    static void run() {
        for (int key = 0; key < 4; key++) {
            long wide = 5;
            Pair pair = new Pair(wide + 1, 10 + switch (key) {
                case 0 -> 1;
                case 1 -> {
                    int sum = 0;
                    for (int i = 0; i < 2; i++) {
                        sum += i;
                    }
                    yield sum;
                }
                default -> {
                    if (key == 2) {
                        yield 2;
                    }
                    yield switch (key) {
                        case 3:
                            wide++;
                        default:
                            yield 4;
                    };
                }
            });
            int guarded = 5 * switch (key) {
                case 0, 1 -> {
                    try {
                        yield 1 / key;
                    } catch (ArithmeticException e) {
                        yield -1;
                    }
                }
                default -> 0;
            };
            if (switch (key) {
                case 0 -> {
                    yield true;
                }
                case 1 -> {
                    yield false;
                }
                default -> {
                    yield pair.right() > 12;
                }
            }) {
                guarded++;
            }
        }
    }
}
