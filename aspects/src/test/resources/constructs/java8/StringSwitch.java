/** A switch on strings is two switches; Aa and BB share a hash code. */
class StringSwitch {
    static void run() {
        for (String word : new String[] {"Aa", "BB", "C#", "x", ""}) {
            int kind = 0;
            switch (word) {
                case "Aa":
                    kind = 1;
                    break;
                case "BB":
                case "x":
                    kind = 2;
                default:
                    kind--;
            }
            switch (word) {
                case "x":
                    continue;
            }
        }
    }
}
