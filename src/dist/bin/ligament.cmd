@echo off
rem Starts Ligament. JAVA_HOME chooses the Java, and JAVA_OPTS adds options such as -Xmx8g.
setlocal
set "LIGAMENT_JAVA=java"
if defined JAVA_HOME set "LIGAMENT_JAVA=%JAVA_HOME%\bin\java.exe"
"%LIGAMENT_JAVA%" -XX:+UseParallelGC %JAVA_OPTS% -jar "%~dp0..\lib\ligament.jar" %*
exit /b %ERRORLEVEL%
