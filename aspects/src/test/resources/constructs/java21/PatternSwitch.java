/** Type patterns, guards that restart the switch, and record patterns. */
class PatternSwitch {
    sealed interface Shape {}

    record Circle(double radius) implements Shape {}

    record Box(int width, String name) implements Shape {}

    static void run() {
        for (Object value : new Object[] {null, "", "text", 3, new Circle(1.5), new Box(2, "b"), new Box(0, "z")}) {
            int kind = 0;
            switch (value) {
                case null -> {
                    kind = -1;
                }
                case String text when text.isEmpty() -> {
                }
                case String text -> {
                    kind = text.length();
                }
                case Shape shape -> {
                    kind = 1 + measure(shape);
                }
                default -> {
                    continue;
                }
            }
            if (value instanceof Box(int width, String name) && width > 0) {
                kind += name.length();
            }
            switch (kind > 1 ? (Object) "many" : (Object) kind) {
                case Integer number when number < 0:
                    break;
                case String word:
                    kind = word.length();
                    break;
                default:
                    kind = 0;
            }
        }
    }

    static int measure(Shape shape) {
        return switch (shape) {
            case Circle(double radius) -> {
                yield (int) radius;
            }
            case Box(int width, String name) when width > 0 -> {
                int area = width * width;
                yield area;
            }
            case Box box -> 0;
        };
    }
}
