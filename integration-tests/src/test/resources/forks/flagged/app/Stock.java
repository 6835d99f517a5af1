package app;

class Stock {
    String take(String customer) {
        return "tea for " + customer + ". ";
    }
}
