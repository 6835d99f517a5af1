package io.github.seamline.replays.edits;

/** The chain of refactorings, made to the billing service. */
public class BillingRefactoringsIT extends RefactoringChain {
    @Override
    Version renamed() throws Exception {
        return Version.original(Example.BILLING)
                .rename("pct", "percent")
                .rename("net", "beforeDiscount")
                .rename("customerId", "id");
    }

    @Override
    Version streamed() throws Exception {
        return renamed().replace("BigDecimal beforeDiscount = BigDecimal.ZERO;", "}\n", """
                BigDecimal beforeDiscount = charges.stream()
                        .map(row -> ((BigDecimal) row.get("UNIT_PRICE"))
                                .multiply(new BigDecimal((Integer) row.get("QUANTITY"))))
                        .reduce(BigDecimal.ZERO, BigDecimal::add);
                """);
    }

    @Override
    Version withMethodsExtracted() throws Exception {
        return streamed()
                .replace("int count =", "(1001 + count);", "String invoiceNo = nextNumber(today);")
                .replace("Mailer.send((String) customer.get(\"EMAIL\"), subject);", "mail(customer, subject);")
                .addMembers("""
                        private String nextNumber(LocalDate day) {
                            int issued = jdbc.queryForObject("SELECT COUNT(*) FROM invoice", Integer.class);
                            return day.getYear() + "-" + (1001 + issued);
                        }

                        private static void mail(Map<String, Object> to, String text) {
                            Mailer.send((String) to.get("EMAIL"), text);
                        }
                        """);
    }

    @Override
    Version withAMethodInlined() throws Exception {
        return withMethodsExtracted()
                .replace("private static void mail(", "}", "")
                .replace("mail(customer, subject);", "Mailer.send((String) customer.get(\"EMAIL\"), subject);");
    }

    @Override
    Version withAClassExtracted() throws Exception {
        return withAMethodInlined()
                .replace("int percent = 0;", "RoundingMode.DOWN);", """
                        BigDecimal discount = new Discount(tier, years).on(beforeDiscount);""")
                .addClass("""
                        class Discount {
                            private static final BigDecimal LARGE_ORDER = new BigDecimal("1000");
                            private final int forLoyalty;

                            Discount(String tier, int years) {
                                forLoyalty = switch (tier) {
                                    case "GOLD" -> years >= 5 ? 15 : 10;
                                    case "SILVER" -> years >= 5 ? 7 : 5;
                                    default -> years >= 10 ? 3 : 0;
                                };
                            }

                            BigDecimal on(BigDecimal net) {
                                int percent = Math.min(15, forLoyalty + (net.compareTo(LARGE_ORDER) > 0 ? 3 : 0));
                                return net.multiply(BigDecimal.valueOf(percent, 2)).setScale(2, RoundingMode.DOWN);
                            }
                        }
                        """);
    }

    /** The new bean takes the ledger with it, so the service has one field more and one less than was recorded. */
    @Override
    Version withABeanExtracted() throws Exception {
        return withAClassExtracted()
                .replace(
                        "private Ledger ledger;",
                        "@org.springframework.beans.factory.annotation.Autowired" + " private Accounts accounts;")
                .replace("public void setLedger(", "}", "")
                .replace("private String nextNumber(", "}", "")
                .replace("nextNumber(today)", "accounts.nextNumber(today)")
                .replace(
                        "ledger.book(invoiceNo, total, tax, receipt.isApproved())",
                        "accounts.enter(invoiceNo, total, tax, receipt)")
                .addClass("""
                        @org.springframework.stereotype.Component
                        class Accounts {
                            private final JdbcTemplate database;
                            private final Ledger books;

                            Accounts(JdbcTemplate database, Ledger books) {
                                this.database = database;
                                this.books = books;
                            }

                            String nextNumber(LocalDate day) {
                                int issued = database.queryForObject("SELECT COUNT(*) FROM invoice", Integer.class);
                                return day.getYear() + "-" + (1001 + issued);
                            }

                            void enter(String number, BigDecimal gross, BigDecimal vat, Receipt payment) {
                                books.book(number, gross, vat, payment.isApproved());
                            }
                        }
                        """);
    }
}
