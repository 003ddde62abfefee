@echo off
rem Double-click to open the app, or drop a workspace folder on this file.
rem The workspace is kept apart from the program, so that an upgrade loses nothing.
setlocal
set "WORKSPACE=%USERPROFILE%\nencho-workspace"
if defined NENCHO_WORKSPACE set "WORKSPACE=%NENCHO_WORKSPACE%"
if not "%~1"=="" set "WORKSPACE=%~1"
if not exist "%WORKSPACE%" mkdir "%WORKSPACE%"
"%~dp0python\python.exe" -m nencho app "%WORKSPACE%\."
if errorlevel 1 pause
