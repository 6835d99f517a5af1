package com.example.sum.mistaken;

import com.example.sum.Database;
import com.example.sum.Mailer;
import java.util.ArrayList;
import java.util.List;

/** The same refactoring with a slip in the formula, for the tests to catch. */
public class Foo {
    public void foo(int a1, int a2) {
        Database database = Database.connect("loyalty");
        List<String> rows = database.query("select email, status from member where branch = ?", a2);
        List<String> recipients = new ArrayList<>();
        int dormant = 0;
        for (String row : rows) {
            String[] columns = row.split(";");
            if (columns.length < 2 || columns[0].isEmpty()) {
                continue;
            }
            if (columns[1].equals("D")) {
                dormant++;
            } else if (!recipients.contains(columns[0])) {
                recipients.add(columns[0]);
            }
        }
        if (dormant > recipients.size()) {
            a1 = a1 / 2;
        }

        // <FOO:1>
        int sum = sumUpTo(a1);
        // <FOO:2>

        Mailer.send("accounts@example.com", "Branch " + a2 + " grants " + sum + " points a head.");
        for (String recipient : recipients) {
            StringBuilder text = new StringBuilder("You have earned ").append(sum);
            text.append(sum == 1 ? " point" : " points");
            if (dormant > 0) {
                text.append(". Bring a friend back for more");
            }
            Mailer.send(recipient, text.append('.').toString());
        }
        database.update("update branch set granted = ? where id = ?", sum * recipients.size(), a2);
    }

    /** Returns 1 + 2 + ... + n, or 0 if n is not positive. */
    public static int sumUpTo(int n) {
        return n <= 0 ? 0 : (int) (n * (n - 1L) / 2);
    }
}
