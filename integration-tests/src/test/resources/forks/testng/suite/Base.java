package suite;

public class Base {
    static void skip() {
        throw new org.testng.SkipException("skipped");
    }
}
