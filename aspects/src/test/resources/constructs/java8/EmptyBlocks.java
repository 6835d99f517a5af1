/** Blocks that compile to nothing. */
class EmptyBlocks {
    static void run() {
        nothing();
        for (int i = 0; i < 3; i++) {
            {
            }
            if (i == 0) {
            }
            if (i == 1) {
            } else {
            }
            if (i > 0 && i < 2) {
            } else {
                nothing();
            }
            ;
            try {
            } finally {
            }
            try {
                nothing();
            } catch (RuntimeException e) {
            } finally {
            }
            switch (i) {
            }
            switch (i) {
                case 0:
                default:
            }
        }
    }

    static void nothing() {
    }
}
