package com.example.orders;

import com.example.orders.legacy.OrderService;
import java.math.BigDecimal;
import java.util.Map;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

/** Offers each method of the service as a request. */
@RestController
public class OrderController {
    private final OrderService service;

    public OrderController(OrderService service) {
        this.service = service;
    }

    @PostMapping("/quotes")
    public BigDecimal quote(@RequestBody Cart cart) {
        return service.quote(cart);
    }

    @PostMapping("/orders")
    public long place(@RequestBody Cart cart) {
        return service.place(cart);
    }

    @DeleteMapping("/orders/{id}")
    public String cancel(@PathVariable long id) {
        return service.cancel(id);
    }

    @GetMapping("/customers/{id}/articles")
    public Map<String, Integer> articlesBought(@PathVariable long id) {
        return service.articlesBought(id);
    }
}
