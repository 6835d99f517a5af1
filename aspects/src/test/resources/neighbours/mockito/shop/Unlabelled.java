package shop;

public class Unlabelled {
    public int twice() {
        int base = base();
        return 2 * base;
    }

    public int base() {
        return 1;
    }
}
