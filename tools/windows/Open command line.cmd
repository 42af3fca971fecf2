@echo off
setlocal DisableDelayedExpansion
title clausegraph
if not exist "%~dp0python\python.exe" goto incomplete
set "PATH=%~dp0;%PATH%"
rem Unlike cd, pushd can enter a network folder.
pushd "%~dp0"
echo In this window, the command clausegraph works from any folder. Try:
echo.
echo     clausegraph calc examples\hospital.yaml
echo     clausegraph --help
"%ComSpec%" /k
popd
exit /b 0

:incomplete
echo clausegraph cannot start from inside the zip, or apart from its python folder.
echo.
echo Right-click the zip and choose Extract All. Then double-click "Open command line" in the new folder.
pause
exit /b 2
