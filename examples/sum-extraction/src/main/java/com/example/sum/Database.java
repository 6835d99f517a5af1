package com.example.sum;

import java.util.List;

/** Stands for a production database, which no test can reach. */
public final class Database {
    private Database() {}

    public static Database connect(String name) {
        throw new IllegalStateException("The database '" + name + "' cannot be reached from here.");
    }

    public List<String> query(String sql, int parameter) {
        throw new IllegalStateException("Not connected: " + sql);
    }

    public void update(String sql, int first, int second) {
        throw new IllegalStateException("Not connected: " + sql);
    }
}
