package app;

public class ShopTest {
    @org.junit.Test
    public void grades() {
        new Shop().grade(0);
    }
}
