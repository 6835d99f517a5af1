package com.example.billing;

/** The payment gateway's answer. */
public final class Receipt {
    private final String reference;
    private final boolean approved;

    public Receipt(String reference, boolean approved) {
        this.reference = reference;
        this.approved = approved;
    }

    public String getReference() {
        return reference;
    }

    public boolean isApproved() {
        return approved;
    }
}
