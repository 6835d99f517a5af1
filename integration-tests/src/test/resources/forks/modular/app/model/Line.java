package app.model;

import java.util.Vector;

public class Line {
    private final int quantity;
    private final Vector<String> notes = new Vector<>();

    public Line(int quantity) {
        this.quantity = quantity;
        notes.add("gift");
    }

    public int quantity() {
        return quantity;
    }
}
