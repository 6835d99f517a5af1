package com.example.billing;

import org.springframework.test.context.ContextConfiguration;

/** Runs the billing tests on the legacy service. */
@ContextConfiguration("classpath:billing-legacy.xml")
public class LegacyBillingTest extends BillingTest {}
