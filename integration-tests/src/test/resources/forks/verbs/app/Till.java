package app;

import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import java.util.function.Supplier;

public class Till {
    final List<String> log = new ArrayList<>();
    private int fee = 2;

    int total(int count) {
        try (AutoCloseable drawer = () -> log.add("closed")) {
            log.add("opened");
            // <START>
            int sum = 0;
            for (int i = 1; i <= count; i++) {
                // <ADD>
                sum += i;
            }
            // <END>
            return sum + fee;
        } catch (Exception e) {
            log.add("caught " + e.getMessage());
            return -1;
        } finally {
            log.add("finally");
        }
    }

    long stamp() {
        Supplier<Date> clock = Date::new;
        return clock.get().getTime() + new Date().getTime();
    }
}
