import lombok.Cleanup;

/** Lombok puts the rest of the block into a try whose finally closes the variable. */
class CleanUps {
    static class Door {
        int closed;

        void close() {
            closed++;
        }
    }

    static int pass(int people) {
        int passed = 0;
        @Cleanup Door outer = new Door();
        passed++;
        @Cleanup Door inner = new Door();
        if (people == 0) {
            return passed;
        }
        passed += people;
        return passed;
    }

    static void repeat(int times) {
        for (int i = 0; i < times; i++) {
            @Cleanup Door door = new Door();
            if (i == 1) {
                continue;
            }
            door.closed = i;
        }
        times = 0;
    }

    static void run() {
        pass(0);
        pass(2);
        repeat(3);
    }
}
