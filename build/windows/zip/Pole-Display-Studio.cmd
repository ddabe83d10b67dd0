@echo off
title Pole Display Studio
rem Started from inside the zip, this file is unpacked alone.
if not exist "%~dp0node.exe" goto notUnpacked
"%~dp0node.exe" "%~dp0dist\main\cli.cjs" serve --open
if errorlevel 1 pause
exit /b

:notUnpacked
chcp 65001 >nul
echo Extract the whole zip first, and start this file from the extracted folder.
echo Nejprve rozbalte celý zip a spusťte tento soubor z rozbalené složky.
echo Сначала распакуйте весь архив и запустите этот файл из распакованной папки.
pause
exit /b 1
