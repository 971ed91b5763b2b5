@echo off
rem Finds a Python for launch.py. No blocks in brackets: a dropped path may contain them.
setlocal
set "python=py -3"
%python% -c "import sys; sys.exit(sys.version_info < (3, 11))" >nul 2>&1
if %errorlevel% equ 0 goto found
set "python=python"
%python% -c "import sys; sys.exit(sys.version_info < (3, 11))" >nul 2>&1
if %errorlevel% equ 0 goto found
echo xlcalc necesita Python 3.11 o posterior. Puede instalarlo desde python.org y volver a intentarlo.
echo xlcalc needs Python 3.11 or later. Install it from python.org and try again.
pause
exit /b 1

:found
if exist "%~dp0launch.py" goto run
echo Descomprima la carpeta completa y use el lanzador desde ella.
echo Unpack the whole folder, and use the launcher from there.
pause
exit /b 1

:run
%python% "%~dp0launch.py" %*
exit /b %errorlevel%
