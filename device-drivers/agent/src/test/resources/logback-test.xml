<configuration>
  <appender name="stderr" class="ch.qos.logback.core.ConsoleAppender">
    <target>System.err</target>
    <encoder>
      <pattern>%-5level %logger{0}: %msg%n</pattern>
    </encoder>
  </appender>
  <logger name="io.geartrace" level="WARN"/>
  <root level="ERROR">
    <appender-ref ref="stderr"/>
  </root>
</configuration>
