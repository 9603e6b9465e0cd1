# Leaves PowerShell and .NET for Windows, xunit's runner, and a Wine prefix of their own to run in.
param([string] $Folder)

. "$PSScriptRoot/../Installing.ps1"

Assert-Tool wine 'wine and wine64'
Assert-Tool script bsdutils
Install-XunitHost win-x64 $Folder

[string] $project = "$PSScriptRoot/Downloads.csproj"
Invoke-Program dotnet restore $project --artifacts-path "$Folder/build" --verbosity quiet
[string] $version = Get-ProjectProperty $project BundledNETCoreAppPackageVersion
[string] $packages = Get-NuGetFolder

# The runtime packs, laid out as an installed .NET. That lacks only dotnet.exe, which pwsh.exe does not need.
foreach ($framework in 'Microsoft.NETCore.App', 'Microsoft.WindowsDesktop.App') {
    [string] $pack = "$packages/$($framework.ToLowerInvariant()).runtime.win-x64/$version/runtimes/win-x64"
    Copy-Contents "$pack/lib/net10.0" "$Folder/dotnet/shared/$framework/$version"
    Copy-Contents "$pack/native" "$Folder/dotnet/shared/$framework/$version"
}
$resolverFolder = New-Item -ItemType Directory -Path "$Folder/dotnet/host/fxr/$version"
Copy-Item -LiteralPath "$Folder/dotnet/shared/Microsoft.NETCore.App/$version/hostfxr.dll" -Destination $resolverFolder

# Pester asks CIM about the machine if it can, and under Wine never gets an answer.
Copy-Contents "$packages/powershell/7.6.10/tools/net10.0/any/win" "$Folder/pwsh"
Remove-Item -LiteralPath "$Folder/pwsh/Modules/CimCmdlets" -Recurse

# Wine's server outlives its last program, and would keep this script's output open.
Invoke-Program bash "$PSScriptRoot/wine.sh" $Folder winecfg -v win10
Use-Environment @{ WINEPREFIX = "$Folder/prefix" } { Invoke-Program wineserver --wait }

# With a prefix each, the two suites do not share a server, and one can be ended without the other.
Invoke-Program cp --archive "$Folder/prefix" "$Folder/engine-prefix"
