@echo off
rem Runs the shared set-up with whichever Python is installed. Called by run and test.
setlocal
set "PYTHON=py -3"
%PYTHON% --version >nul 2>&1 || set "PYTHON=python"
rem With no Python, Windows has a stand-in of that name, which fails here.
%PYTHON% --version >nul 2>&1 || goto missing
%PYTHON% "%~dp0setup" %*
exit /b %errorlevel%

:missing
echo Bushwright needs Python 3.11 or later. Install it, then run this again. 1>&2
exit /b 1
