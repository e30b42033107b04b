@echo off
rem Serves the site. Arguments go to `bushwright serve`.
call "%~dp0setup.cmd" requirements.txt || exit /b 1
"%~dp0..\.venv\Scripts\python.exe" -m bushwright serve %*
exit /b %errorlevel%
