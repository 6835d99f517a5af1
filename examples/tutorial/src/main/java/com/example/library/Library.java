package com.example.library;

import com.example.library.legacy.LoanDesk;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.ComponentScan;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.embedded.EmbeddedDatabaseBuilder;
import org.springframework.jdbc.datasource.embedded.EmbeddedDatabaseType;

/** The application: starts Spring and a database in memory, and takes back the loans whose numbers it is given. */
@ComponentScan
public class Library {
    @Bean
    JdbcTemplate jdbc() {
        return new JdbcTemplate(new EmbeddedDatabaseBuilder()
                .setType(EmbeddedDatabaseType.H2)
                .addScript("loans.sql")
                .build());
    }

    public static void main(String[] loanIds) {
        try (AnnotationConfigApplicationContext spring = new AnnotationConfigApplicationContext(Library.class)) {
            for (String id : loanIds) {
                try {
                    spring.getBean(LoanDesk.class).giveBack(Long.parseLong(id));
                } catch (IllegalStateException refusal) {
                    System.out.println(refusal.getMessage());
                }
            }
        }
    }
}
