@echo off
rem Runs the tests on every core. Arguments go to pytest. A test that needs a missing program is skipped.
setlocal
call "%~dp0setup.cmd" requirements-dev.txt || exit /b 1
pushd "%~dp0.." || exit /b 1
set "PYTHONUTF8=1"
.venv\Scripts\python.exe -m pytest --numprocesses auto %*
set "STATUS=%errorlevel%"
popd
exit /b %STATUS%
