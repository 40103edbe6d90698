@echo off
rem Runs the GearTrace agent. It needs Java 17 or later, on PATH or in JAVA_HOME.
setlocal
set "AGENT_HOME=%~dp0.."
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
"%JAVA%" -version >nul 2>&1
if errorlevel 1 (
  echo geartrace-agent: Java 17 or later is needed. Install it, or set JAVA_HOME. 1>&2
  exit /b 2
)
"%JAVA%" "@%AGENT_HOME%\conf\jvm.options" %GEARTRACE_JAVA_OPTS% "-Dlogback.configurationFile=%AGENT_HOME%\conf\logback.xml" -cp "%AGENT_HOME%\lib\*" io.geartrace.agent.AgentMain %*
exit /b %ERRORLEVEL%
