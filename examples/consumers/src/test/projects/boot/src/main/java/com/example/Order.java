package com.example;

import lombok.Data;

/** A value whose members Lombok writes. */
@Data
public class Order {
    private final String article;
    private final int quantity;
}
