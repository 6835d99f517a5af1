create table loan (id bigint primary key, title varchar, member varchar, child boolean, due date, fee int);
create table blocked (member varchar);

insert into loan values (1, 'Emma', 'card-17', false, current_date + 3, null);
insert into loan values (2, 'Moby-Dick', 'card-23', false, current_date - 10, null);
insert into loan values (3, 'Heidi', 'card-42', true, current_date - 4, null);
insert into loan values (4, 'War and Peace', 'card-58', false, current_date - 60, null);
