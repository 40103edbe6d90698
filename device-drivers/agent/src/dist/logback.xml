<configuration>
  <statusListener class="ch.qos.logback.core.status.NopStatusListener"/>
  <appender name="console" class="ch.qos.logback.core.ConsoleAppender">
    <target>System.err</target>
    <encoder>
      <pattern>%d{yyyy-MM-dd HH:mm:ss} %-5level %msg%n</pattern>
    </encoder>
  </appender>
  <root level="${GEARTRACE_LIBRARY_LOG:-OFF}">
    <appender-ref ref="console"/>
  </root>
  <logger name="io.geartrace" level="${GEARTRACE_LOG:-INFO}"/>
</configuration>
