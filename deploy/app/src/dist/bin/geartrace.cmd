@echo off
rem Runs GearTrace. It needs Java 17 or later, on PATH or in JAVA_HOME.
setlocal
set "GEARTRACE_HOME=%~dp0.."
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
"%JAVA%" -version >nul 2>&1
if errorlevel 1 (
  echo geartrace: Java 17 or later is needed. Install it, or set JAVA_HOME. 1>&2
  exit /b 2
)
set "OPTIONS=command"
if "%~1"=="serve" set "OPTIONS=serve"
if "%~1"=="demo" set "OPTIONS=serve"
if "%~1"=="agent" set "OPTIONS=agent"
"%JAVA%" "@%GEARTRACE_HOME%\conf\%OPTIONS%.options" %GEARTRACE_JAVA_OPTS% -Djava.awt.headless=true -Dfile.encoding=UTF-8 -cp "%GEARTRACE_HOME%\lib\*" io.geartrace.app.Main %*
exit /b %ERRORLEVEL%
