@echo off
rem Runs Conjugo. JAVA_HOME chooses the JDK, and JAVA_OPTS adds options such as -Xmx8g.
setlocal
for %%H in ("%~dp0..") do set "CONJUGO_HOME=%%~fH"
set "CONJUGO_JAVA=java"
if defined JAVA_HOME set "CONJUGO_JAVA=%JAVA_HOME%\bin\java.exe"
if defined JAVA_HOME if not exist "%CONJUGO_JAVA%" goto nojava
if not defined JAVA_HOME where /q java || goto nojava
"%CONJUGO_JAVA%" -XX:-DontCompileHugeMethods -XX:+UseCountedLoopSafepoints -XX:LoopStripMiningIter=10000 -XX:Tier3BackEdgeThreshold=2000 -XX:Tier4BackEdgeThreshold=600000 "-Dconjugo.home=%CONJUGO_HOME%" %JAVA_OPTS% -jar "%CONJUGO_HOME%\lib\conjugo.jar" %*
exit /b %ERRORLEVEL%

:nojava
echo conjugo: Java 17 or newer is needed, and "%CONJUGO_JAVA%" was not found. 1>&2
exit /b 1
