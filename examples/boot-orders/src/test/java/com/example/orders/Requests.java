package com.example.orders;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URL;

/** A script that uses the running shop on this machine as its customers would. Its one argument is the port. */
public final class Requests {
    private static final int OK = 200;
    private static final int REFUSED = 409;

    private final int port;

    private Requests(int port) {
        this.port = port;
    }

    /** Only the first pass along each path is kept, so the values on the edge of a rule come first. */
    public static void main(String[] arguments) throws IOException {
        Requests shop = new Requests(Integer.parseInt(arguments[0]));
        shop.post("/quotes", 2, "'POT': 2", OK);
        shop.post("/quotes", 2, "'TEA': 3", OK);
        shop.post("/quotes", 1, "'URN': 1, 'TEA': 3", OK);
        shop.post("/quotes", 2, "'URN': 2", REFUSED);
        shop.post("/quotes", 2, "'MUG': 1", REFUSED);
        shop.post("/quotes", 99, "'TEA': 1", REFUSED);

        shop.post("/orders", 2, "'TEA': 2, 'POT': 1", OK);
        shop.post("/orders", 3, "'POT': 2", OK);
        shop.post("/orders", 1, "'URN': 1, 'TEA': 3", OK);
        shop.post("/orders", 2, "'URN': 1", REFUSED);
        shop.post("/orders", 2, "'TEA': 1", OK);
        shop.post("/orders", 2, "'TEA': 4, 'POT': 3", OK);

        shop.send("DELETE", "/orders/1", null, OK);
        shop.send("DELETE", "/orders/1", null, REFUSED);
        shop.send("DELETE", "/orders/99", null, REFUSED);

        shop.send("GET", "/customers/2/articles", null, OK);
        shop.send("GET", "/customers/4/articles", null, OK);
    }

    private void post(String path, long customer, String quantities, int status) throws IOException {
        String json = "{'customerId': " + customer + ", 'quantities': {" + quantities + "}}";
        send("POST", path, json.replace('\'', '"'), status);
    }

    private void send(String method, String path, String json, int status) throws IOException {
        URL url = new URL("http", "127.0.0.1", port, path);
        HttpURLConnection connection = (HttpURLConnection) url.openConnection(Proxy.NO_PROXY);
        connection.setReadTimeout(120_000);
        connection.setRequestMethod(method);
        if (json != null) {
            connection.setRequestProperty("Content-Type", "application/json");
            connection.setDoOutput(true);
            try (OutputStream body = connection.getOutputStream()) {
                body.write(json.getBytes(UTF_8));
            }
        }
        int answered = connection.getResponseCode();
        connection.disconnect();
        if (answered != status) {
            throw new IOException(method + " " + path + " was answered with " + answered + ", not " + status);
        }
    }
}
