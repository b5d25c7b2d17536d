@echo off
rem Runs Solvent. JAVA_HOME picks the Java; SOLVENT_OPTS adds options for it, such as -Xmx2g.
setlocal
set "SOLVENT_JAVA=java"
if defined JAVA_HOME set "SOLVENT_JAVA=%JAVA_HOME%\bin\java"
rem Java does not start with two collectors, so ours is left out if the user has chosen one.
set "SOLVENT_GC=-XX:+UseSerialGC"
set | findstr /r /i "^JAVA_TOOL_OPTIONS=.*Use[A-Z0-9]*GC ^JDK_JAVA_OPTIONS=.*Use[A-Z0-9]*GC ^_JAVA_OPTIONS=.*Use[A-Z0-9]*GC ^SOLVENT_OPTS=.*Use[A-Z0-9]*GC" >nul && set "SOLVENT_GC="
"%SOLVENT_JAVA%" -Dsun.misc.unsafe.memory.access=allow %SOLVENT_GC% -XX:-UsePerfData %SOLVENT_OPTS% -jar "%~dp0..\lib\solvent.jar" %*
exit /b %ERRORLEVEL%
