@echo off
rem Made by Pole Display Studio. Shows the greeting on the customer display once, and ends.
rem Usage: greeting.cmd [SECONDS to wait for the port]. The exit code is 0 if the greeting was sent.
setlocal EnableExtensions DisableDelayedExpansion
set "PATH=%SystemRoot%\System32;%PATH%"
set "PORT=@PORT@"
set "WAIT=@WAIT_SECONDS@"
if not "%~1"=="" set /a "WAIT=%~1"
set "EXISTS="
set "CODE=1"

set "RESULT=Not sent. A part-N.bin file is missing. Make the folder again."
@CHECK_PARTS@

:open
rem When the port is missing or busy, mode changes nothing. Its exit code is then below zero.
mode %PORT%: @MODE@ >nul 2>&1
if not "%errorlevel%"=="0" goto notOpen
rem Windows XP has no command that only waits, so ping waits: one second between two echoes.
@SEND_PARTS@
set "RESULT=Sent."
set "CODE=0"
goto log

:notOpen
rem A port that Windows lists gets one more try, since it may have appeared just now.
if defined EXISTS goto giveUp
for /f "tokens=3" %%P in ('reg query HKLM\HARDWARE\DEVICEMAP\SERIALCOMM 2^>nul') do if /i "%%P"=="%PORT%" set "EXISTS=yes"
if %WAIT% leq 0 goto giveUp
set /a "WAIT-=2"
ping -n 3 127.0.0.1 >nul
goto open

:giveUp
set "RESULT=Not sent. The port was not found."
if defined EXISTS set "RESULT=Not sent. The port is busy: another program uses it."
goto log

:interrupted
set "RESULT=Failed. Another program took the port, or the display was unplugged."

:log
echo %PORT%: %RESULT%
call :append 2>nul
exit /b %CODE%

:append
>>"%~dp0greeting.log" echo %date% %time% %PORT%: %RESULT%
goto :eof
