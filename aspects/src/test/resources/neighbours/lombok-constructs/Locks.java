import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import lombok.Getter;
import lombok.Locked;
import lombok.NonNull;

/** Lombok takes a lock around these bodies, and moves an initialiser. */
class Locks {
    final ReadWriteLock shared = new ReentrantReadWriteLock();

    @Getter(lazy = true)
    private final String name = String.valueOf(3 + 4 * hashCode());

    int total;

    Locks() {
        total = 1;
    }

    @Locked
    int add(int n) {
        if (n < 0) {
            return 0;
        }
        total += n;
        return total;
    }

    @Locked
    static void nothing() {
    }

    @Locked.Read("shared")
    int read(@NonNull String key) {
        int sum = total + key.length();
        return sum;
    }

    @Locked.Write("shared")
    void write(int value) {
        total = value;
    }

    static void run() {
        Locks subject = new Locks();
        subject.add(-1);
        subject.add(2);
        nothing();
        subject.write(subject.read("key"));
    }
}
