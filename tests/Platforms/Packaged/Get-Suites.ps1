# The module where it was not built: packaged from a clone and installed, used by a program, and sent over SSH.

New-PesterSuite 'Module, packaged' all -Files 'Package,Remoting'
