package shop;

import io.github.seamline.neighbours.Journal;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import lombok.*;
import lombok.extern.slf4j.Slf4j;

@Data
@Slf4j
@Builder
@AllArgsConstructor
public class Account {
    private static final List<String> KINDS = new ArrayList<>();

    static {
        KINDS.add("giro");
        // <KINDS>
    }

    private final String owner;
    private int balance;
    @Builder.Default
    private int limit = Integer.parseInt("100");

    public Account(String owner) {
        this.owner = owner;
        // <OPENED>
    }

    public int deposit(int amount) {
        log.debug("Depositing {}", amount);
        val before = getBalance();
        // <DEPOSIT>
        setBalance(before + amount);
        return getBalance();
    }

    @SneakyThrows
    public String load(String file) {
        if (file.isEmpty()) {
            throw new IOException("no file");
        }
        // <LOAD>
        String text = "text of " + file;
        // <LOADED>
        return text;
    }

    public String greet(@NonNull String greeting) {
        Journal.note("thinking");
        // <GREET>
        return greeting + " " + owner;
    }

    @Synchronized
    public int withdraw(int amount) {
        Journal.note("checking");
        // <WITHDRAW>
        balance -= amount;
        // <WITHDRAWN>
        Journal.note("booking");
        return balance;
    }

    public boolean isLocked() {
        return Thread.holdsLock($lock);
    }

    public int export() throws IOException {
        @Cleanup Closeable file = () -> Journal.note("closed");
        // <EXPORT>
        Journal.note("written");
        // <EXPORTED>
        return 1;
    }
}
