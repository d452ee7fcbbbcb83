@echo off
rem Starts Fahrplan from the home that this script lies in. JAVA_HOME chooses the JVM, and JAVA_OPTS adds options to it.
setlocal
set "JAVA=java.exe"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
if defined JAVA_HOME (if exist "%JAVA%" goto run) else (where /q java.exe && goto run)
echo fahrplan: Java was not found. Install Java 17 or later, or correct JAVA_HOME. 1>&2
exit /b 1

:run
"%JAVA%" -Xlog:disable -XX:-UsePerfData -Dfile.encoding=UTF-8 -Dsun.misc.unsafe.memory.access=allow %JAVA_OPTS% -jar "%~dp0..\lib\launcher.jar" %*
exit /b %ERRORLEVEL%
