@echo off
rem Made by Pole Display Studio. Makes this computer show the greeting at every start. Run it as administrator.
setlocal EnableExtensions DisableDelayedExpansion
set "PATH=%SystemRoot%\System32;%PATH%"
rem The system account runs a copy in Program Files, which ordinary users cannot change.
set "TARGET=%ProgramFiles%\@FOLDER@"
if defined ProgramW6432 set "TARGET=%ProgramW6432%\@FOLDER@"

set "PROBLEM=A file is missing. Extract or copy the whole folder first."
@CHECK_FILES@

set "PROBLEM=Right-click install.cmd, and choose Run as administrator."
if /i "%~dp0"=="%TARGET%\" goto schedule
if not exist "%TARGET%" mkdir "%TARGET%" 2>nul
if exist "%TARGET%\part-1.bin" del /f /q "%TARGET%\part-*.bin" 2>nul
@COPY_FILES@

:schedule
rem Windows XP cannot replace a task, so the earlier one is deleted first.
set "PROBLEM=The task could not be made. Call greeting.cmd from a start script, as README.txt says."
schtasks /delete /tn @TASK@ /f >nul 2>&1
schtasks /create /tn @TASK@ /tr "\"%TARGET%\greeting.cmd\"" /sc onstart /ru System
if not "%errorlevel%"=="0" goto failed

rem With Fast Startup, Windows 8 and later wake up and run no start-up task. Windows XP refuses this second task.
schtasks /delete /tn @TASK@AfterWake /f >nul 2>&1
schtasks /create /tn @TASK@AfterWake /tr "\"%TARGET%\greeting.cmd\"" /sc onevent /ec System /mo "*[System[Provider[@Name='Microsoft-Windows-Power-Troubleshooter'] and EventID=1]]" /ru System >nul 2>&1

echo Installed. The greeting is shown from the next start of this computer.
rem The window stays open for a moment, so that this can be read.
ping -n 5 127.0.0.1 >nul
exit /b 0

:failed
echo Not installed. %PROBLEM%
pause
exit /b 1
