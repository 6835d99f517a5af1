package com.example.orders;

import java.util.List;
import org.springframework.data.jpa.repository.JpaRepository;

/** The purchases, through Spring Data. */
public interface PurchaseRepository extends JpaRepository<Purchase, Long> {
    List<Purchase> findByCustomerIdOrderById(long customerId);
}
