<?xml version="1.0" encoding="UTF-8"?>
<beans xmlns="http://www.springframework.org/schema/beans" xmlns:p="http://www.springframework.org/schema/p"
       xmlns:tx="http://www.springframework.org/schema/tx" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
       xsi:schemaLocation="http://www.springframework.org/schema/beans https://www.springframework.org/schema/beans/spring-beans.xsd
                           http://www.springframework.org/schema/tx https://www.springframework.org/schema/tx/spring-tx.xsd">
  <tx:annotation-driven proxy-target-class="true"/>
  <bean id="data" class="org.springframework.jdbc.datasource.SingleConnectionDataSource" p:url="jdbc:h2:mem:" p:suppressClose="true"/>
  <bean id="transactionManager" class="org.springframework.jdbc.datasource.DataSourceTransactionManager" p:dataSource-ref="data"/>
  <bean id="transactions" class="org.springframework.transaction.support.TransactionTemplate" p:transactionManager-ref="transactionManager"/>
  <bean id="jdbc" class="org.springframework.jdbc.core.JdbcTemplate" p:dataSource-ref="data"/>
  <bean id="rates" class="io.github.seamline.replay.fixtures.Ledger$Rates" p:percent="20"/>
  <bean id="ledger" class="io.github.seamline.replay.fixtures.Ledger" p:jdbc-ref="jdbc" p:transactions-ref="transactions"
        p:rates-ref="rates" p:self-ref="ledger"/>
</beans>
