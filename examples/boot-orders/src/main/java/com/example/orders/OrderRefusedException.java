package com.example.orders;

import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.ResponseStatus;

/** The shop cannot do what was asked. */
@ResponseStatus(HttpStatus.CONFLICT)
public class OrderRefusedException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public OrderRefusedException(String reason) {
        super(reason);
    }
}
