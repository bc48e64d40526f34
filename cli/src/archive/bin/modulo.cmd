@echo off
rem Runs Modulo from an unpacked archive. MODULO_OPTS holds further options for the JVM.
setlocal
set "root=%~dp0.."
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"
set "memory=-XX:+UseParallelGC -XX:MaxRAMPercentage=60"
if not defined MODULO_OPTS set "memory=%memory% -Xms640m -Xmn400m"
"%java%" "@%root%\launch\jvm.options" %memory% %MODULO_OPTS% -jar "%root%\modulo.jar" %*
exit /b %ERRORLEVEL%
