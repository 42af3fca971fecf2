@echo off
setlocal DisableDelayedExpansion
title clausegraph
if not exist "%~dp0python\python.exe" goto incomplete
rem Started from a network folder, cmd.exe has just printed a warning that does not matter here.
if "%~d0"=="\\" cls
echo Starting clausegraph. The first time can take a minute.
echo Keep this window open while you work, and close it when you have finished.
echo.
"%~dp0python\python.exe" -X "pycache_prefix=%LOCALAPPDATA%\clausegraph" -m clausegraph serve %*
if "%errorlevel%"=="0" exit /b 0
echo.
echo The workbench could not start, or has stopped. "Read me.txt" says what to try.
pause
exit /b 2

:incomplete
echo clausegraph cannot start from inside the zip, or apart from its python folder.
echo.
echo Right-click the zip and choose Extract All. Then double-click "Start workbench" in the new folder.
pause
exit /b 2
