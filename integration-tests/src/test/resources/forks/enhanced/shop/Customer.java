package shop;

import static io.github.seamline.Seamline.*;

import io.github.seamline.Capture;
import io.github.seamline.Scope;

/** Has the two methods that Hibernate's enhancer writes for a field. */
public class Customer implements org.hibernate.engine.spi.Managed {
    int points;
    String note;

    public void $$_hibernate_write_points(int value) {
        System.out.println("dirty: " + value);
        points = value;
    }

    public String $$_hibernate_read_note() {
        return "loaded";
    }

    int greet() {
        // <GREET>
        return points;
    }

    public static void main(String[] arguments) {
        try (Scope scope = open()) {
            assignAt(label(Customer.class, "GREET"), "points", 777);
            Capture capture = captureAt(label(Customer.class, "GREET"), "note");
            System.out.println(new Customer().greet() + " " + capture.get("note"));
        }
    }
}
