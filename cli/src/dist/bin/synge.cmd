@echo off
rem Starts Synge from the jars in ..\lib. SYNGE_JAVA_OPTIONS adds options for the JVM.
setlocal
set "SYNGE_JAVA=java"
if defined JAVA_HOME set "SYNGE_JAVA=%JAVA_HOME%\bin\java"
"%SYNGE_JAVA%" --add-modules jdk.incubator.vector --enable-native-access=ALL-UNNAMED ^
  -XX:+UseSerialGC -Xmn24m -XX:MaxRAMPercentage=80 -Djava.awt.headless=true %SYNGE_JAVA_OPTIONS% ^
  -cp "%~dp0..\lib\*" dev.synge.cli.Main %*
exit /b %ERRORLEVEL%
