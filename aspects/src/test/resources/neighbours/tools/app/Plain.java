package app;

/** Has no label, so Seamline first changes it when a test asks. */
public class Plain {
    public int fee() {
        return 0;
    }

    public int gross(int net) {
        int gross = net + 19;
        return gross + fee();
    }
}
