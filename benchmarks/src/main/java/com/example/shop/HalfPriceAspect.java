package com.example.shop;

import org.aspectj.lang.annotation.Around;
import org.aspectj.lang.annotation.Aspect;

/** Sets the discount under AspectJ's stock agent. */
@Aspect
public class HalfPriceAspect {
    @Around("execution(int com.example.shop.Invoice.discountAfter(int))")
    public int half() {
        return 50;
    }
}
