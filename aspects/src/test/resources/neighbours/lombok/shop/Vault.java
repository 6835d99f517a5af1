package shop;

import java.util.concurrent.locks.ReentrantLock;
import lombok.Locked;
import lombok.experimental.Helper;

/** Lombok takes a lock around one body, and makes an instance of a local class in the other. */
public class Vault {
    public final ReentrantLock door = new ReentrantLock();

    @Locked("door")
    public int open(int code) {
        // <OPEN>
        return code;
    }

    public int interest(int amount) {
        int rate = 2;
        // <ABOVE_HELPER>
        @Helper
        class Rates {
            int scaled(int value) {
                // <IN_HELPER>
                return value * rate;
            }
        }
        // <BELOW_HELPER>
        return scaled(amount);
    }
}
