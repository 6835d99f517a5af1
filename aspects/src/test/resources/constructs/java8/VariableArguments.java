/** A statement that starts with the array for a call's arguments may start on the line of the statement before. */
class VariableArguments {
    static int total;

    static void run() {
        for (int way = 0; way < 3; way++) {
            use(way, "text");
        }
        new Child(2);
    }

    static class Parent {
        Parent(int... values) {
            total += values.length;
        }
    }

    /** Its unwritten super() passes an empty array. */
    static class Child extends Parent {
        Child(int value) {
            total += value;
        }
    }

    static int use(int way, String text) {
        total++;
        all(text, text);
        if (way > 0) {
            sum(way, total);
        } else {
            all();
        }
        all(all(text), 1);
        while (sum(way, 1) < 3) {
            way++;
        }
        try {
            return sum(way);
        } finally {
            all(text);
        }
    }

    static Object all(Object... values) {
        return values;
    }

    static int sum(int... values) {
        return values[0];
    }
}
