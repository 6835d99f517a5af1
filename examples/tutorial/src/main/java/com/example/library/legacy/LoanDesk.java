package com.example.library.legacy;

import com.example.library.Loan;
import com.example.library.LoanDao;
import com.example.library.Mailer;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.stereotype.Service;

@Service
public class LoanDesk {
    @Autowired private LoanDao loans;
    @Autowired private Mailer mailer;

    public int giveBack(long loanId) {
        Loan loan = loans.find(loanId);
        if (loan.returned) {
            throw new IllegalStateException("Returned already: " + loan.title);
        }
        long days = ChronoUnit.DAYS.between(loan.due, LocalDate.now());
        int fee = 0;
        for (int day = 1; day <= days; day++) {
            fee += day <= 7 ? 20 : 50;
        }
        if (loan.child) {
            fee = fee / 2;
        }
        if (fee > 1000) {
            fee = 1000;
            loans.block(loan.member);
        }
        loans.close(loanId, fee);
        if (fee > 0) {
            mailer.send(loan.member, "You owe " + fee + " cents for " + loan.title);
        }
        return fee;
    }
}
