<configuration>
  <!-- With no configuration, Logback would print every debug message of the code that is replayed. -->
  <root level="off"/>
</configuration>
