/** The cases are named through a type that the class inherits, and only their values tell their code apart. */
public class InheritedConstants implements InheritedConstantsKinds {
    static int total;

    public static void run() {
        for (int kind = 0; kind < 5; kind++) {
            switch (kind) {
                case Kind.ANY:
                    total++;
                    break;
                case Kind.WHOLE:
                case Kind.DECIMAL:
                case Kind.DATE:
                    total += kind;
                    break;
                default:
                    total--;
            }
        }
    }
}

interface InheritedConstantsKinds {
    final class Kind {
        static final int ANY = 0;
        static final int WHOLE = 1;
        static final int DECIMAL = 2;
        static final int DATE = 3;
    }
}
