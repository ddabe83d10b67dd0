@echo off
"%~dp0node.exe" "%~dp0dist\main\cli.cjs" %*
exit /b %errorlevel%
