@echo off
rem Runs Toile from this checkout, building it first whenever its sources have changed.
rem JAVA_HOME, TOILE_JAVA_OPTS and TOILE_NO_REBUILD mean what they do for ./toile.
setlocal
set "ROOT=%~dp0"
set "BUILD=%ROOT%target\launcher\windows"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
set "OPTIONS=-XX:InitialRAMPercentage=3 -XX:MaxRAMPercentage=60 -XX:MaxInlineLevel=6 -XX:FreqInlineSize=120 -XX:-UsePerfData -Xlog:disable"
set "GIVEN=.%TOILE_JAVA_OPTS%%JAVA_TOOL_OPTIONS%%JDK_JAVA_OPTIONS%"
if "%GIVEN:GC=%"=="%GIVEN%" set "OPTIONS=%OPTIONS% -XX:+UseSerialGC"
if not exist "%BUILD%" mkdir "%BUILD%" || exit /b 2

:wait
call :is_current && goto run
rem Only one process at a time can hold the lock file open.
set "OUTCOME=locked"
(call :build 9>"%BUILD%\lock" 2>nul) 1>&2
if "%OUTCOME%"=="failed" exit /b 2
if "%OUTCOME%"=="built" goto run
ping -n 2 127.0.0.1 >nul
goto wait

:run
"%JAVA%" %OPTIONS% "-XX:SharedArchiveFile=%BUILD%\classes.jsa" %TOILE_JAVA_OPTS% -jar "%BUILD%\toile.jar" %*
exit /b %ERRORLEVEL%

:is_current
if not exist "%BUILD%\ready" exit /b 1
if defined TOILE_NO_REBUILD exit /b 0
call :mirror /L
exit /b %ERRORLEVEL%

rem Copies the sources beside the build, or with /L only compares. The status is 0 if nothing differed.
:mirror
set "CHANGED=0"
robocopy "%ROOT%." "%BUILD%\sources" pom.xml /XX %1 >nul || set "CHANGED=1"
for /d %%M in ("%ROOT%*") do if exist "%%M\pom.xml" (
    robocopy "%%M" "%BUILD%\sources\%%~nxM" pom.xml /XX %1 >nul || set "CHANGED=1"
    robocopy "%%M\src\main" "%BUILD%\sources\%%~nxM\main" /MIR %1 >nul || set "CHANGED=1"
)
exit /b %CHANGED%

:build
set "OUTCOME=failed"
"%JAVA%" -version >nul 2>&1 || (echo toile: no Java found; install a JDK, 17 or newer, or set JAVA_HOME& exit /b)
where mvn >nul || (echo toile: building needs Apache Maven on PATH& exit /b)
echo toile: building; this happens once after each change to the sources
del /f /q "%BUILD%\ready" "%BUILD%\classes.jsa"
call :mirror
pushd "%ROOT%"
call mvn -B -q -Dquick -Dmaven.test.skip=true package || (popd& echo toile: the build failed& exit /b)
popd
robocopy "%ROOT%app\target\lib" "%BUILD%\lib" /MIR /R:0 >nul
if errorlevel 8 (echo toile: close Toile so that its new build can be installed& exit /b)
copy /y "%ROOT%app\target\toile.jar" "%BUILD%" >nul || (echo toile: close Toile and try again& exit /b)
"%JAVA%" %OPTIONS% "-XX:DumpLoadedClassList=%BUILD%\loaded.txt" -cp "%BUILD%\toile.jar" org.toile.app.cli.Rehearsal >nul
rem Java 17 crashes when it archives a lambda for one of picocli's Java 5 interfaces.
findstr /v /r "^@lambda-proxy.*picocli" "%BUILD%\loaded.txt" >"%BUILD%\classes.txt"
"%JAVA%" %OPTIONS% -Xshare:dump "-XX:SharedClassListFile=%BUILD%\classes.txt" "-XX:SharedArchiveFile=%BUILD%\classes.jsa" -cp "%BUILD%\toile.jar" >nul
type nul >"%BUILD%\ready"
set "OUTCOME=built"
exit /b
