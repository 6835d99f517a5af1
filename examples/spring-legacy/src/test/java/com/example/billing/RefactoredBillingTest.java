package com.example.billing;

import org.springframework.test.context.ContextConfiguration;

/** Runs the billing tests on the refactored service. */
@ContextConfiguration("classpath:billing-refactored.xml")
public class RefactoredBillingTest extends BillingTest {}
