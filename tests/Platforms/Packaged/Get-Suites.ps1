# The packages that a clone of the last commit builds: installed by a new user, and used by a program.

New-PesterSuite 'Module, packaged' all -Files Package
