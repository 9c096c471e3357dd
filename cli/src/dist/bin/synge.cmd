@echo off
rem Starts Synge from the jars in ..\lib. SYNGE_JAVA_OPTIONS adds options for the JVM.
setlocal
set "SYNGE_JAVA=java"
if defined JAVA_HOME set "SYNGE_JAVA=%JAVA_HOME%\bin\java"
set SYNGE_JVM="%SYNGE_JAVA%" --add-modules jdk.incubator.vector --enable-native-access=ALL-UNNAMED ^
  -XX:+UseSerialGC -Xmn24m -XX:MaxRAMPercentage=80 -Djava.awt.headless=true -Dsynge.launcher.path=synge %SYNGE_JAVA_OPTIONS% ^
  -cp "%~dp0..\lib\*"

rem A JVM that cannot start exits with 1, which here means a failed gate, so it gets a trial first.
%SYNGE_JVM% --dry-run dev.synge.cli.Start >nul 2>&1
if %ERRORLEVEL% neq 0 goto cannot_start
%SYNGE_JVM% dev.synge.cli.Start %*
exit /b %ERRORLEVEL%

:cannot_start
>&2 echo synge: Java cannot start Synge, which needs Java 17 or later; check JAVA_HOME and SYNGE_JAVA_OPTIONS
%SYNGE_JVM% --dry-run dev.synge.cli.Start 1>&2
exit /b 2
