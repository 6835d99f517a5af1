package io.github.seamline.replays.edits;

/** The chain of refactorings, made to the order service. */
public class OrderRefactoringsIT extends RefactoringChain {
    @Override
    Version renamed() throws Exception {
        return Version.original(Example.ORDERS)
                .rename("c", "buyer")
                .rename("p", "purchase")
                .rename("e", "item")
                .rename("cart", "request");
    }

    @Override
    Version streamed() throws Exception {
        return renamed().replace("return transactions.execute(", "});", """
                return transactions.execute(ignored -> purchases.findByCustomerIdOrderById(customerId).stream()
                        .filter(purchase -> !purchase.isCancelled())
                        .map(Purchase::getLines)
                        .flatMap(List::stream)
                        .collect(java.util.stream.Collectors.toMap(
                                PurchaseLine::getSku, PurchaseLine::getQuantity, Integer::sum, TreeMap::new)));""");
    }

    @Override
    Version withMethodsExtracted() throws Exception {
        return streamed()
                .replace("Movement m =", "m.id));", "purchase.getLines().add(pick(item.getKey(), item.getValue()));")
                .replace("for (PurchaseLine line :", "}", "purchase.getLines().forEach(this::restock);")
                .addMembers("""
                        private PurchaseLine pick(String sku, int quantity) {
                            Movement movement = new Movement(sku, -quantity);
                            stock.insert(movement);
                            stock.take(sku, quantity);
                            return new PurchaseLine(sku, quantity, movement.id);
                        }

                        private void restock(PurchaseLine line) {
                            stock.insert(new Movement(line.getSku(), line.getQuantity()));
                            stock.putBack(line.getSku(), line.getQuantity());
                        }
                        """);
    }

    @Override
    Version withAMethodInlined() throws Exception {
        String body = "customers.findById(request.customerId)"
                + ".orElseThrow(() -> new OrderRefusedException(\"No customer \" + request.customerId))";
        return withMethodsExtracted()
                .replace("private Customer customer(", "}", "")
                .replace("price(request, customer(request.customerId))", "price(request, " + body + ")")
                .replace("customer(request.customerId)", body);
    }

    @Override
    Version withAClassExtracted() throws Exception {
        return withAMethodInlined()
                .replace(
                        "if (buyer.getTier() ==",
                        "return sum;",
                        "return new Tariff(freeShippingFrom).total(sum, buyer);")
                .addClass("""
                        record Tariff(BigDecimal freeShippingFrom) {
                            private static final BigDecimal SHIPPING = new BigDecimal("4.90");

                            BigDecimal total(BigDecimal goods, Customer customer) {
                                BigDecimal due = switch (customer.getTier()) {
                                    case GOLD -> goods.multiply(new BigDecimal("0.95")).setScale(2, RoundingMode.HALF_UP);
                                    case BASIC -> goods;
                                };
                                return due.compareTo(freeShippingFrom) >= 0 ? due : due.add(SHIPPING);
                            }
                        }
                        """);
    }

    /** The new bean takes the mapper with it, so the service has one field more and one less than was recorded. */
    @Override
    Version withABeanExtracted() throws Exception {
        return withAClassExtracted()
                .replace("private StockMapper stock;", "private Warehouse warehouse;")
                .replace("private PurchaseLine pick(", "}", "")
                .replace("private void restock(", "}", "")
                .replace("add(pick(", "add(warehouse.pick(")
                .replace("this::restock", "warehouse::restock")
                .replace("stock.find(", "warehouse.find(")
                .addClass("""
                        @Service
                        class Warehouse {
                            @Autowired private StockMapper mapper;

                            Article find(String sku) {
                                return mapper.find(sku);
                            }

                            PurchaseLine pick(String sku, int quantity) {
                                long movement = move(sku, -quantity);
                                mapper.take(sku, quantity);
                                return new PurchaseLine(sku, quantity, movement);
                            }

                            void restock(PurchaseLine line) {
                                move(line.getSku(), line.getQuantity());
                                mapper.putBack(line.getSku(), line.getQuantity());
                            }

                            private long move(String sku, int quantity) {
                                Movement movement = new Movement(sku, quantity);
                                mapper.insert(movement);
                                return movement.id;
                            }
                        }
                        """);
    }
}
