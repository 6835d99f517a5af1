DELETE FROM invoice;
DELETE FROM charge;
DELETE FROM customer;

INSERT INTO customer VALUES
    (1, 'gold@example.com', 'GOLD', '2015-06-01', 0.19, 'card-1'),
    (2, 'basic@example.com', 'BASIC', '2023-02-01', 0.07, 'card-2');

INSERT INTO charge VALUES
    (1, 1, 12, 89.90, NULL),
    (2, 1, 1, 250.00, NULL),
    (3, 2, 3, 19.99, NULL);
