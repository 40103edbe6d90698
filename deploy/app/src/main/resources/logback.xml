<configuration>
  <statusListener class="ch.qos.logback.core.status.NopStatusListener"/>
  <appender name="stderr" class="ch.qos.logback.core.ConsoleAppender">
    <target>System.err</target>
    <encoder>
      <charset>UTF-8</charset>
      <pattern>%d{yyyy-MM-dd HH:mm:ss} %-5level %logger{0}: %msg%n</pattern>
    </encoder>
  </appender>
  <logger name="io.geartrace" level="${GEARTRACE_LOG:-INFO}"/>
  <root level="${GEARTRACE_LIBRARY_LOG:-ERROR}">
    <appender-ref ref="stderr"/>
  </root>
</configuration>
