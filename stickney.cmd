@echo off
rem Runs Stickney from an archive's jars, or from a clone, which it builds when a source has changed.
rem The script "stickney" does the same on Linux and macOS. See docs/command-line.md.
rem There are no blocks in brackets, which a bracket in a path would end.
setlocal EnableExtensions DisableDelayedExpansion
rem An inherited variable of this name would hide the exit codes.
set "ERRORLEVEL="
call :locate

set "_java="
if defined JAVA_HOME set "_java=%JAVA_HOME:"=%\bin\java.exe"
if not defined _java for %%j in (java.exe) do set "_java=%%~$PATH:j"
if not defined _java goto no_java
if not exist "%_java%" goto no_java

set "_lib=%_root%lib"
if exist "%_lib%\stickney-host.jar" goto run
if not exist "%_root%pom.xml" goto misplaced

rem The dot keeps the folder's last backslash from escaping the quote.
call :find_build
if not exist "%_lib%\stickney-host.jar" goto build
"%_java%" -XX:TieredStopAtLevel=1 -cp "%_lib%\stickney-host.jar" org.stickney.host.launch.CloneBuild check "%_root%." <nul 1>&2
if %ERRORLEVEL% equ 0 goto run

:build
"%_java%" -XX:TieredStopAtLevel=1 "%_root%host\src\main\java\org\stickney\host\launch\CloneBuild.java" host "%_root%." <nul 1>&2
rem With 3 it has said why.
if %ERRORLEVEL% equ 3 exit /b 1
if %ERRORLEVEL% neq 0 goto no_jdk
call :find_build

:run
rem Naming a class archive that is not there would turn off the JDK's own as well.
set "_classes="
if exist "%_lib%\classes.jsa" set _classes="-XX:SharedArchiveFile=%_lib%\classes.jsa"
"%_java%" "@%_lib%\jvm.options" %_classes% "-Dstickney.classes=%_lib%" %STICKNEY_JAVA_OPTS% -cp "%_lib%\*" org.stickney.host.launch.Main %*
exit /b %ERRORLEVEL%

rem Outside a subroutine, the script's folder is wrong if it was found on the path by a name in quotes.
:locate
set "_root=%~dp0"
exit /b 0

:find_build
set "_name=none"
if exist "%_root%target\launcher\current" set /p _name=<"%_root%target\launcher\current"
set "_lib=%_root%target\launcher\%_name%"
exit /b 0

:no_java
echo stickney: no java was found; install a JDK, 17 or later, or set JAVA_HOME>&2
exit /b 1

:no_jdk
echo stickney: the build did not start; it needs a JDK, 17 or later, on the path or in JAVA_HOME>&2
exit /b 1

:misplaced
echo stickney: "%_root%" holds neither Stickney's jars nor its sources; put the launcher's own folder on the path>&2
exit /b 1
