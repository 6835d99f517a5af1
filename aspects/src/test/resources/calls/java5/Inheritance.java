import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** Calls through subtypes, of inherited, generic and bridged methods, and with super. A bridge's own call is no call. */
public class Inheritance {
    interface Source<T> {
        T next(T previous);
    }

    static class Plain {
        public String next(String previous) { return previous + "p"; }
        Object copy() { return this; }
        static int shared(int n) { return n; }
    }

    /** Its bridge calls a method that it only inherits. */
    static class Inheriting extends Plain implements Source<String> {
        @Override Inheriting copy() { super.copy(); return this; }
    }

    static class Version implements Comparable<Version> {
        public int compareTo(Version other) { return 1; }
    }

    static class Pair extends AbstractList<Integer> {
        @Override public Integer get(int index) { return index; }
        @Override public int size() { return 2; }
        @Override public String toString() { return super.toString(); }
    }

    static <T extends Comparable<T>> int order(T one, T other) {
        return one.compareTo(other);
    }

    public static void run() {
        Inheriting inheriting = new Inheriting();
        Source<String> source = inheriting;
        Plain plain = inheriting;
        source.next(inheriting.next(plain.next("")));
        plain.copy();
        inheriting.copy().getClass().getName();
        Inheriting.shared(Plain.shared(1));

        order(new Version(), new Version());
        new Version().compareTo(null);
        "a".compareTo("b");

        ArrayList<Integer> arrayList = new ArrayList<Integer>(new Pair());
        List<Integer> list = arrayList;
        Collection<Integer> collection = list;
        arrayList.add(collection.size());
        list.add(0, list.size());
        collection.add(new Pair().size());
        list.remove(0);
        list.remove((Object) 1);
        collection.toString();
        new Pair().toString();
        ((Object) list).toString();
        new int[] {1}.clone();
    }
}
