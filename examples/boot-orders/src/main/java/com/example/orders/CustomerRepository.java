package com.example.orders;

import org.springframework.data.jpa.repository.JpaRepository;

/** The customers, through Spring Data. */
public interface CustomerRepository extends JpaRepository<Customer, Long> {}
