<?xml version="1.0" encoding="UTF-8"?>
<beans xmlns="http://www.springframework.org/schema/beans" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
       xsi:schemaLocation="http://www.springframework.org/schema/beans http://www.springframework.org/schema/beans/spring-beans.xsd">

  <import resource="infrastructure.xml"/>

  <bean id="billing" class="com.example.billing.refactored.BillingService">
    <property name="jdbc" ref="jdbc"/>
    <property name="ledger" ref="ledger"/>
  </bean>
</beans>
