package io.github.seamline.benchmarks.process;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.seamline.benchmarks.measure.Check;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URL;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/** Sixteen customers of the web example on this machine, each on a thread of its own. Each checks its answers. */
record OrderClients(int port) {
    private static final int THREADS = 16;
    private static final int FIRST_CUSTOMER = 4;

    static {
        System.setProperty("http.maxConnections", String.valueOf(THREADS));
    }

    /** Each customer buys as much tea as its number says, and orders a pot and cancels that. */
    void placeOrders() throws IOException, InterruptedException {
        together(customer -> {
            send("POST", "/orders", cart(customer, "TEA", customer));
            send("DELETE", "/orders/" + send("POST", "/orders", cart(customer, "POT", 1)), null);
        });
    }

    /** Sends requests that read through JPA and MyBatis and leave the database as it is. Returns the time for each. */
    double browse(int requests) throws IOException, InterruptedException {
        int pairs = requests / THREADS / 2;
        long start = System.nanoTime();
        together(customer -> {
            for (int i = 0; i < pairs; i++) {
                String price = send("POST", "/quotes", cart(customer, "POT", customer));
                String bought = send("GET", "/customers/" + customer + "/articles", null);
                Check.that(price.equals(25 * customer + ".00"), "a customer is quoted its own price");
                Check.that(bought.equals("{\"TEA\":" + customer + "}"), "a customer sees its own order");
            }
        });
        return (System.nanoTime() - start) / (2.0 * pairs * THREADS);
    }

    private static String cart(int customer, String sku, int quantity) {
        return "{\"customerId\": %d, \"quantities\": {\"%s\": %d}}".formatted(customer, sku, quantity);
    }

    private String send(String method, String path, String json) throws IOException {
        URL url = new URL("http", "127.0.0.1", port, path);
        HttpURLConnection connection = (HttpURLConnection) url.openConnection(Proxy.NO_PROXY);
        connection.setRequestMethod(method);
        connection.setReadTimeout(120_000);
        connection.setRequestProperty("Accept", "application/json");
        if (json != null) {
            connection.setRequestProperty("Content-Type", "application/json");
            connection.setDoOutput(true);
            try (OutputStream body = connection.getOutputStream()) {
                body.write(json.getBytes(UTF_8));
            }
        }
        try (InputStream answer = connection.getInputStream()) {
            return new String(answer.readAllBytes(), UTF_8);
        }
    }

    private static void together(Visit visit) throws IOException, InterruptedException {
        List<Callable<Void>> customers = new ArrayList<>();
        for (int i = 0; i < THREADS; i++) {
            int customer = FIRST_CUSTOMER + i;
            customers.add(() -> {
                visit.by(customer);
                return null;
            });
        }
        ExecutorService threads = Executors.newFixedThreadPool(THREADS);
        try {
            for (Future<Void> done : threads.invokeAll(customers)) {
                done.get();
            }
        } catch (ExecutionException e) {
            throw new IOException("A request failed", e.getCause());
        } finally {
            threads.shutdownNow();
        }
    }

    private interface Visit {
        void by(int customer) throws IOException;
    }
}
