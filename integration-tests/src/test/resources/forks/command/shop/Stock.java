package shop;

public class Stock {
    int price(String item) {
        return 25;
    }

    void reserve(Till.Order order) {
        order.id = 4711;
    }

    void audit(String item) {}
}
