package com.example.library;

import java.time.LocalDate;

/** One book in the hands of one member. */
public class Loan {
    public String title;
    public String member;
    public boolean child;
    public LocalDate due;
    public boolean returned;
}
