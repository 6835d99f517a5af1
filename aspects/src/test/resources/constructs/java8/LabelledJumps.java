/** Labelled break and continue, whose gotos the compiler chains and merges. */
class LabelledJumps {
    static void run() {
        int found = 0;
        outer:
        for (int i = 0; i < 4; i++) {
            inner:
            for (int j = 0; j < 4; j++) {
                if (j > i) {
                    continue outer;
                }
                if (i == 3) {
                    break outer;
                }
                switch (j) {
                    case 1:
                        continue inner;
                    case 2:
                        break inner;
                }
                found++;
            }
            found += 10;
        }
        for (int i = 0; i < 2; i++) {
            block: {
                if (i == 0) {
                    break block;
                }
                found--;
            }
        }
    }
}
