package io.github.seamline.replays.edits;

import java.nio.file.Path;
import java.util.List;

/** An example whose committed recordings are held against edited copies of its source. */
enum Example {
    BILLING("spring-legacy", "com.example.billing.legacy.BillingService", "bill"),
    ORDERS("boot-orders", "com.example.orders.legacy.OrderService", "quote", "place", "cancel", "articlesBought");

    final Path folder;
    final String service;
    final List<String> methods;

    Example(String module, String service, String... methods) {
        this.folder = Path.of("..", module).toAbsolutePath().normalize();
        this.service = service;
        this.methods = List.of(methods);
    }

    Path source() {
        return folder.resolve("src/main/java/" + service.replace('.', '/') + ".java");
    }

    Path classes() {
        return folder.resolve("target/classes");
    }

    Path recordings() {
        return folder.resolve("src/test/recordings");
    }
}
