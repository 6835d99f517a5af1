CREATE TABLE customer (
    id    BIGINT PRIMARY KEY,
    email VARCHAR(80) NOT NULL,
    tier  VARCHAR(10) NOT NULL,
    since DATE NOT NULL,
    vat   DECIMAL(3, 2) NOT NULL,
    card  VARCHAR(40) NOT NULL
);

CREATE TABLE charge (
    id          BIGINT PRIMARY KEY,
    customer_id BIGINT NOT NULL REFERENCES customer,
    quantity    INT NOT NULL,
    unit_price  DECIMAL(10, 2) NOT NULL,
    invoice_no  VARCHAR(30)
);

CREATE TABLE invoice (
    invoice_no  VARCHAR(30) PRIMARY KEY,
    customer_id BIGINT NOT NULL REFERENCES customer,
    total       DECIMAL(10, 2) NOT NULL,
    due         DATE NOT NULL,
    status      VARCHAR(10) NOT NULL,
    payment_ref VARCHAR(40)
);
