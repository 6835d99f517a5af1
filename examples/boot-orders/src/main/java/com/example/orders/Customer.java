package com.example.orders;

import javax.persistence.Entity;
import javax.persistence.EnumType;
import javax.persistence.Enumerated;
import javax.persistence.Id;

/** A customer, who earns a point for each whole euro spent. */
@Entity
public class Customer {
    /** Gold customers get a discount. */
    public enum Tier {
        BASIC,
        GOLD
    }

    @Id
    private Long id;

    private String email;

    @Enumerated(EnumType.STRING)
    private Tier tier;

    private int points;

    public String getEmail() {
        return email;
    }

    public Tier getTier() {
        return tier;
    }

    public void setTier(Tier tier) {
        this.tier = tier;
    }

    public int getPoints() {
        return points;
    }

    public void setPoints(int points) {
        this.points = points;
    }
}
