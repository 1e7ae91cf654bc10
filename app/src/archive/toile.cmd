@echo off
rem Runs Toile from this folder. It needs Java 17 or newer, in JAVA_HOME or on PATH.
setlocal
if defined JAVA_HOME set "PATH=%JAVA_HOME%\bin;%PATH%"
where java >nul 2>&1 || (echo toile: no Java found; install Java 17 or newer, or set JAVA_HOME 1>&2& exit /b 2)
java -XX:MaxRAMPercentage=60 -XX:MaxInlineLevel=6 -XX:FreqInlineSize=120 %TOILE_JAVA_OPTS% -jar "%~dp0toile.jar" %*
