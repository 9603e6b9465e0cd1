# Leaves pwsh/pwsh: PowerShell 7.4 with its own .NET 8, made from the SDK for hosting it.
param([string] $Folder)

. "$PSScriptRoot/../Installing.ps1"

Assert-Tool dotnet dotnet-sdk-10.0
Publish-Program $PSScriptRoot linux-x64 $Folder pwsh

# PowerShell looks for its own modules in $PSHOME/Modules.
[string] $modules = "$Folder/pwsh/Modules"
Copy-Contents "$Folder/pwsh/runtimes/unix/lib/net8.0/Modules" $modules

# The help's examples use Start-ThreadJob, which comes with PowerShell but not with its SDK.
[string] $newerModules = "$(Get-NuGetFolder)/powershell/7.6.10/tools/net10.0/any/unix/Modules"
Copy-Item -LiteralPath "$newerModules/Microsoft.PowerShell.ThreadJob" -Destination $modules -Recurse
