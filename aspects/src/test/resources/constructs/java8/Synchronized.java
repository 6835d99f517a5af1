/** Synchronized blocks, with their hidden handlers. */
class Synchronized {
    static void run() {
        for (int way = 0; way < 4; way++) {
            try {
                new Synchronized().guarded(way);
            } catch (IllegalStateException e) {
            }
        }
    }

    synchronized int guarded(int way) {
        synchronized (this) {
        }
        while (way < 9) {
            synchronized (Synchronized.class) {
                synchronized (this) {
                    if (way == 0) {
                        return 0;
                    }
                    if (way == 1) {
                        break;
                    }
                }
                if (way == 2) {
                    throw new IllegalStateException();
                }
            }
            way = 9;
        }
        return way;
    }
}
