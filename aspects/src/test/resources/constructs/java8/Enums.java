/** Enum constructors, constant bodies, and a switch through a generated table. */
class Enums {
    enum Op {
        ADD("+") {
            int apply(int a, int b) {
                int sum = a + b;
                return sum;
            }
        },
        KEEP("=");

        static {
            int count = values().length;
        }

        final String sign;

        Op(String sign) {
            this.sign = sign;
        }

        int apply(int a, int b) {
            return a;
        }
    }

    static void run() {
        for (Op op : Op.values()) {
            int result = op.apply(1, 2);
            switch (op) {
                case ADD:
                    result++;
                    break;
            }
        }
    }
}
