package app;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/** An application that knows nothing of Seamline. */
public class Main {
    public static void main(String[] arguments) throws Exception {
        Shop shop = new Shop();
        List<Callable<String>> sales = new ArrayList<>();
        for (int i = 0; i < 480; i++) {
            int number = i;
            sales.add(() -> {
                try {
                    return shop.sell("customer " + number, "hunter22", number % 12);
                } catch (IllegalArgumentException e) {
                    return e.getMessage();
                }
            });
        }
        ExecutorService threads = Executors.newFixedThreadPool(16);
        List<Object> results = new ArrayList<>();
        for (Future<String> sale : threads.invokeAll(sales)) {
            results.add(sale.get());
        }
        threads.shutdown();
        for (int i = 0; i < 6; i++) {
            results.add(shop.grade(i));
            results.add(shop.count(Collections.nCopies(1_000_001, "")));
        }
        new ShopTest().grades();
        System.out.println("results " + results.hashCode());
    }
}
