@echo off
rem Runs Modulo from an unpacked archive. MODULO_OPTS holds further options for the JVM.
setlocal
set "root=%~dp0.."
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"
rem Each choice gives way to the user's, in any variable that the JVM reads. Sizes are shares of the
rem memory, so they fit any machine or container, and the JVM lets -Xms and -Xmx override them.
set "collector=-XX:+UseParallelGC"
set "memory=-XX:MaxRAMPercentage=60 -XX:InitialRAMPercentage=8"
set "given= %JAVA_TOOL_OPTIONS% %JDK_JAVA_OPTIONS% %_JAVA_OPTIONS% %MODULO_OPTS% "
setlocal EnableDelayedExpansion
for %%G in (Serial Parallel G1 Z Shenandoah Epsilon) do if not "!given:Use%%GGC=!"=="!given!" set "collector="
if not "!given:RAMPercentage=!"=="!given!" set "memory="
if not "!given:RAMFraction=!"=="!given!" set "memory="
endlocal & set "flags=%collector% %memory%"
"%java%" "@%root%\launch\jvm.options" %flags% %MODULO_OPTS% -jar "%root%\modulo.jar" %*
exit /b %ERRORLEVEL%
