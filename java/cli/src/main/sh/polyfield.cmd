@echo off
rem Starts polyfield-cli.jar, which lies beside this script. JAVA_HOME picks the JVM and JAVA_OPTS adds flags.
setlocal DisableDelayedExpansion

set "POLYFIELD_JAVA=java.exe"
if defined JAVA_HOME set "POLYFIELD_JAVA=%JAVA_HOME%\bin\java.exe"
if exist "%POLYFIELD_JAVA%" goto run
where /q "%POLYFIELD_JAVA%" 2>nul && goto run
echo polyfield: cannot find "%POLYFIELD_JAVA%"; install Java 17 or later, or set JAVA_HOME 1>&2
exit /b 70

:run
"%POLYFIELD_JAVA%" --add-modules jdk.incubator.vector -Dfile.encoding=UTF-8 -Xlog:disable -XX:+DisplayVMOutputToStderr ^
    -XX:CompileCommand=quiet "-XX:CompileCommand=CompileThresholdScaling,org/polyfield/internal/kernel/vector/*.*,0.05" ^
    %JAVA_OPTS% -jar "%~dp0polyfield-cli.jar" %*
exit /b %ERRORLEVEL%
