@echo off
setlocal DisableDelayedExpansion
if not exist "%~dp0python\python.exe" goto incomplete
rem Compiled code is kept with the user, since this folder may be read-only or shared.
"%~dp0python\python.exe" -X "pycache_prefix=%LOCALAPPDATA%\clausegraph" -m clausegraph %*
exit /b %errorlevel%

:incomplete
echo The python folder is missing. Right-click the zip, choose Extract All, and use the new folder. 1>&2
exit /b 2
