<?xml version="1.0" encoding="UTF-8"?>
<beans xmlns="http://www.springframework.org/schema/beans" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
       xsi:schemaLocation="http://www.springframework.org/schema/beans http://www.springframework.org/schema/beans/spring-beans.xsd">

  <import resource="classpath:infrastructure.xml"/>

  <bean id="legacy" class="com.example.billing.legacy.BillingService" autowire="byName"/>
  <bean id="refactored" class="com.example.billing.refactored.BillingService" autowire="byName"/>
  <bean id="extracted" class="com.example.billing.extracted.BillingService" autowire="byName"/>
</beans>
