package shop;

import io.github.seamline.neighbours.Journal;

/** One labelled method, and beside it the same method with each injection written out in source. */
public class Till {
    private int sales;

    public int total(int count) {
        // <FIRST>
        step("open");
        // <SUM>
        int sum = 0;
        for (int i = 1; i <= count; i++) {
            // <ITEM>
            sum += price(i);
        }
        // <SUMMED>
        step("close");
        sales++;
        return sum;
    }

    public int unchanged(int count) {
        step("open");
        int sum = 0;
        for (int i = 1; i <= count; i++) {
            sum += price(i);
        }
        step("close");
        sales++;
        return sum;
    }

    public int startingAtTheSum(int count) {
        int sum = 0;
        for (int i = 1; i <= count; i++) {
            sum += price(i);
        }
        step("close");
        sales++;
        return sum;
    }

    public int returningAtOnce(int count) {
        return 7;
    }

    public int returningHalfWay(int count) {
        step("open");
        int sum = 0;
        for (int i = 1; i <= count; i++) {
            sum += price(i);
        }
        return 7;
    }

    public int throwingHalfWay(int count) {
        step("open");
        int sum = 0;
        for (int i = 1; i <= count; i++) {
            sum += price(i);
        }
        throw new IllegalStateException();
    }

    public int summingAlone(int count) {
        count = 4;
        int sum = 0;
        for (int i = 1; i <= count; i++) {
            sum += price(i);
        }
        return 7;
    }

    public int neverClosing(int count) {
        step("open");
        int sum = 0;
        for (int i = 1; i <= count; i++) {
            sum += price(i);
        }
        sales++;
        return sum;
    }

    public int withoutTheLoop(int count) {
        step("open");
        int sum = 5;
        step("close");
        sales++;
        return sum;
    }

    private static int price(int item) {
        return 10 * item;
    }

    private static void step(String name) {
        Journal.note(name);
    }
}
