package org.shop;

/** Has what a recording holds: outside calls, an exception, a callback, the clock, a static field and a changed input. */
public class Checkout {
    static int sales;

    private final Bank bank = new Bank();
    private long soldAt;

    public String pay(Basket basket) {
        StringBuilder receipt = new StringBuilder();
        // <SUM>
        int sum = sumOf(basket);
        // <SUMMED>
        int cents = sum;
        try {
            bank.inTransaction(() -> receipt.append(bank.charge(cents)));
            // <PAID>
            basket.state = "paid";
            soldAt = System.nanoTime();
            sales++;
        } catch (IllegalStateException e) {
            basket.state = e.getMessage();
        }
        return receipt.toString();
    }

    private static int sumOf(Basket basket) {
        int sum = 0;
        for (int price : basket.prices) {
            sum += price;
        }
        return sum;
    }
}
