/** Arms that hold nothing, and are told apart only by the variables that they bind. */
class EmptyPatternArms {
    sealed interface Event {}

    record Ping() implements Event {}

    record Pong() implements Event {}

    record Data(int n) implements Event {}

    record Pair(Event first, int n) implements Event {}

    static void run() {
        int sum = 0;
        for (Event event : new Event[] {new Ping(), new Pong(), new Data(1), new Data(2), new Pair(null, 3)}) {
            switch (event) {
                case Ping p -> {
                }
                case Pong p -> {
                }
                case Data d -> {
                    sum += d.n();
                }
                case Pair pair -> {
                }
            }
            switch (event) {
                case Data(int n) when n > 1 -> {
                }
                case Data(int n) -> {
                }
                case Pair(Event first, int n) -> {
                }
                case Ping p -> {
                }
                default -> {
                }
            }
            switch (event) {
                case Ping p:
                    break;
                case Pong p:
                    break;
                default:
            }
        }
    }
}
