/** Default and static methods of an interface, and a method that has a bridge. */
class InterfaceMethods {
    interface Sized extends Comparable<Sized> {
        int size();

        default int compareTo(Sized other) {
            int difference = size() - other.size();
            return difference;
        }

        static Sized of(int size) {
            return () -> {
                return size;
            };
        }
    }

    static void run() {
        Comparable<Sized> bridged = Sized.of(1);
        bridged.compareTo(Sized.of(3));
    }
}
