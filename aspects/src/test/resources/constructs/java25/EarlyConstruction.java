/** Statements above super(...), where there is no this yet. */
class EarlyConstruction {
    static class Base {
        Base(int size) {
        }
    }

    static class Derived extends Base {
        int field = 1;

        Derived(int size) {
            int checked = Math.abs(size);
            if (checked > 2) {
                checked = 2;
            }
            super(checked);
            field += checked;
        }
    }

    static void run() {
        new Derived(-5);
        new Derived(1);
        for (var _ : new int[2]) {
            int unused = 0;
        }
    }
}
