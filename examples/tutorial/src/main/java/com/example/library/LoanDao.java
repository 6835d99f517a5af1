package com.example.library;

import java.time.LocalDate;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Repository;

/** The table of loans. */
@Repository
public class LoanDao {
    private final JdbcTemplate jdbc;

    public LoanDao(JdbcTemplate jdbc) {
        this.jdbc = jdbc;
    }

    public Loan find(long id) {
        return jdbc.queryForObject(
                "select * from loan where id = ?",
                (row, number) -> {
                    Loan loan = new Loan();
                    loan.title = row.getString("title");
                    loan.member = row.getString("member");
                    loan.child = row.getBoolean("child");
                    loan.due = row.getObject("due", LocalDate.class);
                    loan.returned = row.getObject("fee") != null;
                    return loan;
                },
                id);
    }

    public void close(long id, int fee) {
        jdbc.update("update loan set fee = ? where id = ?", fee, id);
    }

    public void block(String member) {
        jdbc.update("insert into blocked values (?)", member);
    }
}
