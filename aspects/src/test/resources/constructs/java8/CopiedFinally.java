/** A finally block is copied for normal exit, return, break, continue and exceptions. */
class CopiedFinally {
    static int effects;

    static void run() {
        for (int way = 0; way < 6; way++) {
            try {
                leave(way);
            } catch (Error e) {
                effects++;
            }
            overrule(way);
        }
    }

    static int leave(int way) {
        for (int pass = 0; pass < 2; pass++) {
            try {
                if (way == 1) {
                    return way;
                }
                if (way == 2) {
                    break;
                }
                if (way == 3) {
                    continue;
                }
                fail(way);
            } catch (IllegalStateException e) {
                String message = e.getMessage();
            } finally {
                int copy = way;
                if (copy > 2) {
                    effects++;
                }
            }
        }
        return -1;
    }

    static int overrule(int way) {
        try {
            try {
                fail(way);
                return 1;
            } finally {
                try {
                    effects++;
                } finally {
                }
            }
        } finally {
            return 2;
        }
    }

    static void fail(int way) {
        if (way == 4) {
            throw new IllegalStateException("caught");
        } else if (way == 5) {
            throw new Error("uncaught");
        }
    }
}
