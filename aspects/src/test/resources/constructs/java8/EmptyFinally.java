/** A finally block with no statement has no handler in the class file, yet exceptions pass through it. */
class EmptyFinally {
    static void run() {
        for (int way = 0; way < 5; way++) {
            try {
                constant(way);
                leave(locked(way) ^ 3);
            } catch (ArithmeticException e) {
                e.getMessage();
            }
        }
    }

    static int locked(int way) {
        synchronized (EmptyFinally.class) {
            try {
                return way ^ 3;
            } finally {
            }
        }
    }

    static int constant(int way) {
        if (way > 1) {
            try {
                return 1;
            } finally {
            }
        }
        synchronized (EmptyFinally.class) {
            try {
                way = 1 / way;
            } catch (ArithmeticException e) {
                return way;
            } finally {
            }
            return 1 / way;
        }
    }

    static int leave(int way) {
        while (way < 9) {
            try {
                if (way == 0) {
                    return 1 / way;
                }
                if (way == 1) {
                    return way;
                }
                if (way == 2) {
                    break;
                }
                if (way == 3) {
                    throw new IllegalStateException();
                }
            } catch (IllegalStateException e) {
                way = 1 / (way - 3);
            } finally {
            }
            way = 9;
        }
        return way;
    }
}
