@echo off
rem Made by Pole Display Studio. Stops this computer from showing the greeting at every start. Run it as administrator.
setlocal EnableExtensions DisableDelayedExpansion
set "PATH=%SystemRoot%\System32;%PATH%"
set "TARGET=%ProgramFiles%\@FOLDER@"
if defined ProgramW6432 set "TARGET=%ProgramW6432%\@FOLDER@"

schtasks /delete /tn @TASK@ /f >nul 2>&1
schtasks /delete /tn @TASK@AfterWake /f >nul 2>&1
if exist "%TARGET%\greeting.cmd" del /f /q "%TARGET%\greeting.cmd" 2>nul
if exist "%TARGET%\greeting.cmd" goto failed

echo Removed.
rem The window stays open for a moment, so that this can be read.
ping -n 5 127.0.0.1 >nul
if not exist "%TARGET%" exit /b 0
rem This file may be in the folder that it deletes, so the rest is one line.
cd /d "%SystemRoot%" & rmdir /s /q "%TARGET%" & exit /b 0

:failed
echo Not removed. Right-click remove.cmd, and choose Run as administrator.
pause
exit /b 1
