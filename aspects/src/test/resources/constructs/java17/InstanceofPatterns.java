/** A pattern variable is in scope wherever the match is certain. */
class InstanceofPatterns {
    static void run() {
        describe("text");
        describe("");
        describe(4);
    }

    static int describe(Object value) {
        if (value instanceof String text && !text.isEmpty()) {
            int length = text.length();
        } else {
            int none = 0;
        }
        if (!(value instanceof String rest)) {
            return 0;
        }
        String block = """
                // <NOT_A_LABEL>
                """;
        return rest.length() + block.length();
    }
}
