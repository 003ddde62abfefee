@"%~dp0python\python.exe" -m nencho %*
