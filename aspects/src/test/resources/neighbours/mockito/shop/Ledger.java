package shop;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.TreeSet;

public class Ledger {
    private final int opening;

    public Ledger(int opening) {
        // <CREATE>
        this.opening = opening;
    }

    public int balance(int credit) {
        int fee = fee();
        // <BALANCE>
        int balance = opening + credit - fee - tax(credit);
        // <BALANCED>
        return balance;
    }

    public int fee() {
        return 1;
    }

    public static int tax(int amount) {
        int rate = 10;
        // <TAX>
        return amount / rate;
    }

    /** Byte Buddy insists that each stack map frame gives a parameter its declared type. */
    public String first(Collection<String> names, CharSequence suffix, boolean sorted) {
        // <NAMES>
        names = new ArrayList<>(names);
        suffix = suffix.toString().trim();
        // <COPIED>
        if (sorted) {
            names = new TreeSet<>(names);
            // <SORTED>
        }
        // <CHOSEN>
        return names.iterator().next() + suffix;
    }

    public static int size(List<String> names) {
        names = null;
        // <FORGOTTEN>
        return names == null ? -1 : names.size();
    }
}
