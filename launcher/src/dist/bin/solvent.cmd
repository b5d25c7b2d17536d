@echo off
rem Runs Solvent. JAVA_HOME picks the Java; SOLVENT_OPTS adds options for it, such as -Xmx2g.
setlocal
set "SOLVENT_JAVA=java"
if defined JAVA_HOME set "SOLVENT_JAVA=%JAVA_HOME%\bin\java"
"%SOLVENT_JAVA%" -XX:+IgnoreUnrecognizedVMOptions --sun-misc-unsafe-memory-access=allow -XX:+UseSerialGC -XX:-UsePerfData %SOLVENT_OPTS% -jar "%~dp0..\lib\solvent.jar" %*
exit /b %ERRORLEVEL%
