/** Switches on ints, with fall-through and a default in the middle. */
class ClassicSwitch {
    static void run() {
        for (int i = -1; i < 6; i++) {
            dense(i);
            sparse(i * 1000);
        }
    }

    static int dense(int key) {
        int r = 0;
        switch (key) {
            case 0:
            case 1:
                int shared = key;
                r = shared;
            default:
                shared = 4;
                r += shared;
                break;
            case 2: {
                break;
            }
            case 3:
                return 3;
            case 4:
                break;
        }
        return r;
    }

    static void sparse(int key) {
        switch (key) {
            case 0: key++; break;
            case 1000:
                if (key > 0) {
                    break;
                }
            case 5000:
        }
    }
}
