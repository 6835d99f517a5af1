INSERT INTO customer SELECT x, 'customer-' || x || '@example.com', 'BASIC', 0 FROM SYSTEM_RANGE(1, 20);
UPDATE customer SET tier = 'GOLD', points = 700 WHERE id = 1;
UPDATE customer SET points = 450 WHERE id = 3;

INSERT INTO article VALUES ('TEA', 4.99, 500), ('POT', 25.00, 100), ('URN', 310.00, 1);
