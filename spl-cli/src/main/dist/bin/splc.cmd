@echo off
rem Runs the SPL compiler. JAVA_HOME chooses the JDK; SPLC_JAVA_OPTS adds JVM options.
setlocal
set "SPLC_HOME=%~dp0.."
if defined JAVA_HOME goto fromJavaHome
set "SPLC_JAVA=java"
where /q javac || goto noJdk
goto launch

:fromJavaHome
set "SPLC_JAVA=%JAVA_HOME%\bin\java.exe"
if not exist "%JAVA_HOME%\bin\javac.exe" goto noJdk

:launch
set SPLC_TUNING="@%SPLC_HOME%\launcher\quick.args"
if "%~1"=="run" set SPLC_TUNING=
"%SPLC_JAVA%" "@%SPLC_HOME%\launcher\common.args" %SPLC_TUNING% %SPLC_JAVA_OPTS% -cp "%SPLC_HOME%\lib\*" dev.splc.cli.Main %*
exit /b %ERRORLEVEL%

:noJdk
echo splc: error: found no JDK; splc needs a JDK, 17 or newer, as a JRE has no javac 1>&2
exit /b 1
