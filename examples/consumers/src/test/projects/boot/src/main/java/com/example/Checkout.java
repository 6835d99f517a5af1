package com.example;

import java.io.IOException;
import lombok.NonNull;
import lombok.RequiredArgsConstructor;
import lombok.SneakyThrows;
import lombok.extern.slf4j.Slf4j;
import org.springframework.stereotype.Service;

/** A service whose method Lombok rewrites, JaCoCo probes and Mockito spies on. */
@Slf4j
@Service
@RequiredArgsConstructor
public class Checkout {
    private final Stock stock;

    @SneakyThrows
    public int total(@NonNull Order order) {
        int total = stock.priceOf(order.getArticle()) * order.getQuantity();
        // <SHIPPING>
        if (total < 50) {
            total += 5;
        }
        log.debug("{} costs {}", order, total);
        // <PRINT>
        print(total);
        return total;
    }

    private void print(int total) throws IOException {
        throw new IOException("This needs a printer for " + total);
    }
}
