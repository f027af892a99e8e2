@echo off
rem The cga command of an archive, for Windows. See docs/installing.md.
setlocal
set "CGA_ROOT=%~dp0"
set "CGA_JAVA=java"
if defined JAVA_HOME set "CGA_JAVA=%JAVA_HOME%\bin\java.exe"
if "%~1"=="ide" if not "%~2"=="--help" if not "%~2"=="-h" goto ide

"%CGA_JAVA%" "@%CGA_ROOT%launcher\command-line.options" %CGA_JAVA_OPTS% -jar "%CGA_ROOT%cli\cga.jar" %*
exit /b %ERRORLEVEL%

:ide
if not exist "%CGA_ROOT%workbench\plugins\org.eclipse.swt.win32.*" goto no_workbench
set "CGA_OPEN="
if "%~2"=="" goto start
set "CGA_PROJECT=%~f2"
if not exist "%CGA_PROJECT%" goto no_project
rem A backslash before the closing quote would escape it.
if "%CGA_PROJECT:~-1%"=="\" set "CGA_PROJECT=%CGA_PROJECT%."
set CGA_OPEN="-Dcga.open=%CGA_PROJECT%"

:start
if not defined CGA_WORKSPACE set "CGA_WORKSPACE=%LOCALAPPDATA%\cga-workbench\workspace"
for %%J in ("%CGA_ROOT%workbench\plugins\org.eclipse.equinox.launcher_*.jar") do set "CGA_ECLIPSE=%%~fJ"
"%CGA_JAVA%" "@%CGA_ROOT%launcher\workbench.options" "-Dcga.examples=%CGA_ROOT%examples" %CGA_OPEN% %CGA_JAVA_OPTS% ^
  -jar "%CGA_ECLIPSE%" -nosplash -product org.cga.lang.ui.product -application org.cga.lang.ui.application -data "%CGA_WORKSPACE%"
exit /b %ERRORLEVEL%

:no_workbench
>&2 echo cga: this archive holds no workbench for Windows. Install the update site into Eclipse.
exit /b 1

:no_project
>&2 echo cga: there is no folder or file "%CGA_PROJECT%"
exit /b 1
