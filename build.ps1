<#
.SYNOPSIS
Builds, tests, lints, benchmarks, packages and installs StringMatch.

.PARAMETER Task
Build      Builds in Release and stages the module in out/StringMatch.
Test       Builds, then runs the xunit and Pester tests.
Lint       Checks formatting, the analyzers' rules and the scripts.
Benchmark  Builds, then times the module beside its peers.
Help       Builds, then updates docs/commands and the MAML. Needs Microsoft.PowerShell.PlatyPS.
Package    Builds, then writes out/StringMatch.<version>.nupkg.
Install    Builds, then installs the module for the current user and this edition of PowerShell.

.PARAMETER Filter
For Test, a wildcard on the names of the Pester files to run, in place of all tests.
For Benchmark, wildcards on the names of the rows to run.

.PARAMETER SamplePath
For Benchmark, a folder of text to sample from, in place of generated text.

.PARAMETER RequireTools
For Test, counts a test that is skipped because a tool is not installed as a failure.
#>
[CmdletBinding()]
param(
    [ValidateSet('Build', 'Test', 'Lint', 'Benchmark', 'Help', 'Package', 'Install')]
    [string] $Task = 'Build',

    [string[]] $Filter,

    [string] $SamplePath,

    [switch] $RequireTools
)

$ErrorActionPreference = 'Stop'
. "$PSScriptRoot/tests/Processes.ps1"

[string] $solution = "$PSScriptRoot/StringMatch.sln"
[string] $stage = "$PSScriptRoot/out/StringMatch"
[string] $moduleSource = 'src/StringMatch.PowerShell'

function Build-Module([string[]] $Options = @()) {
    Invoke-Program dotnet build "$PSScriptRoot/$moduleSource" --configuration Release --nologo --verbosity quiet @Options
    if (Test-Path -LiteralPath $stage) {
        Remove-Item -LiteralPath $stage -Recurse -Force
    }

    foreach ($framework in 'net8.0', 'net472') {
        $null = New-Item -ItemType Directory -Path "$stage/$framework"
        Get-ChildItem -LiteralPath "$PSScriptRoot/$moduleSource/bin/Release/$framework" -Filter *.dll | Copy-Item -Destination "$stage/$framework"
    }

    Add-PrecompiledBuild $Options
    [string[]] $builds = (Get-ChildItem -LiteralPath $stage).FullName

    $null = New-Item -ItemType Directory -Path "$stage/Formatting"
    Get-ChildItem -LiteralPath "$PSScriptRoot/$moduleSource/Formatting" -Filter *.ps1xml | Copy-Item -Destination "$stage/Formatting"
    Copy-Item -LiteralPath "$PSScriptRoot/$moduleSource/StringMatch.psm1", "$PSScriptRoot/$moduleSource/Find-Assembly.ps1" -Destination $stage

    # Get-Help looks beside the manifest and beside the assembly. A checkout's manifest is elsewhere.
    foreach ($folder in $builds + $stage) {
        Copy-Item -LiteralPath "$PSScriptRoot/$moduleSource/en-US" -Destination $folder -Recurse
    }

    # The manifest names its files as they lie in the checkout.
    [IO.File]::WriteAllText("$stage/StringMatch.psd1", [IO.File]::ReadAllText("$PSScriptRoot/StringMatch.psd1").Replace("$moduleSource/", ''))
    Write-Host "Built $([IO.Path]::GetFullPath($stage))"
}

# The engine as machine code for .NET 10 on this system, so that a first search need not wait for it to be compiled.
function Add-PrecompiledBuild([string[]] $Options) {
    [string] $work = "$PSScriptRoot/out/precompiled"
    try {
        [string] $system = Invoke-Program dotnet msbuild "$PSScriptRoot/$moduleSource" '-getProperty:NETCoreSdkPortableRuntimeIdentifier'
        Invoke-Program dotnet publish "$PSScriptRoot/$moduleSource" --framework net10.0 --runtime $system --no-self-contained '-p:Precompiled=true' `
            --artifacts-path $work --output "$work/published" --nologo --verbosity quiet @Options
    } catch {
        Write-Warning "The engine could not be precompiled, so the first search in each process will be slower. $_"
        return
    }

    $null = New-Item -ItemType Directory -Path "$stage/net10.0-$system"
    Get-ChildItem -LiteralPath "$work/published" -Filter *.dll | Copy-Item -Destination "$stage/net10.0-$system"
}

# Uses the SDK's packer, as Compress-PSResource does not come with Windows PowerShell.
function New-Package {
    [hashtable] $manifest = Import-PowerShellDataFile -LiteralPath "$stage/StringMatch.psd1"

    # A repository knows a module, and finds its commands, by these tags.
    [string[]] $tags = @('PSModule', 'PSIncludes_Cmdlet') + $manifest.PrivateData.PSData.Tags + @($manifest.CmdletsToExport | ForEach-Object { "PSCmdlet_$_", "PSCommand_$_" })
    [string] $specification = "$PSScriptRoot/out/StringMatch.nuspec"
    [IO.File]::WriteAllText($specification, @"
<package xmlns="http://schemas.microsoft.com/packaging/2011/08/nuspec.xsd">
  <metadata>
    <id>StringMatch</id>
    <version>$($manifest.ModuleVersion)</version>
    <authors>$([Security.SecurityElement]::Escape($manifest.Author))</authors>
    <description>$([Security.SecurityElement]::Escape($manifest.Description))</description>
    <tags>$tags</tags>
  </metadata>
  <files><file src="StringMatch/**" target="" /></files>
</package>
"@)

    # The packer warns that the assemblies are not laid out as a library's, so it is heard only on failure.
    [string[]] $messages = & {
        $ErrorActionPreference = 'Continue'
        dotnet pack $specification --output "$PSScriptRoot/out" 2>&1
    }
    if ($LASTEXITCODE -ne 0) {
        throw "Packing failed:`n$($messages -join "`n")"
    }
    Remove-Item -LiteralPath $specification
    Write-Host "Packaged $(Convert-Path -LiteralPath "$PSScriptRoot/out/StringMatch.$($manifest.ModuleVersion).nupkg")"
}

function Install-ForCurrentUser {
    [string] $userFolder = if ($PSEdition -eq 'Desktop') { "$([Environment]::GetFolderPath('MyDocuments'))/WindowsPowerShell" }
    elseif ($IsWindows) { "$([Environment]::GetFolderPath('MyDocuments'))/PowerShell" }
    elseif ($env:XDG_DATA_HOME) { "$env:XDG_DATA_HOME/powershell" }
    else { "$HOME/.local/share/powershell" }
    [string] $version = (Import-PowerShellDataFile -LiteralPath "$stage/StringMatch.psd1").ModuleVersion
    [string] $target = [IO.Path]::GetFullPath("$userFolder/Modules/StringMatch/$version")

    # Windows locks a loaded assembly. Those go first, so that a copy in use is not left in pieces.
    if (Test-Path -LiteralPath $target) {
        try {
            Get-ChildItem -LiteralPath $target -Recurse -Filter StringMatch.PowerShell.dll | Remove-Item -Force
            Remove-Item -LiteralPath $target -Recurse -Force
        } catch {
            throw "Cannot replace $target. Close every PowerShell that has loaded StringMatch, then install again. $_"
        }
    }
    $null = [IO.Directory]::CreateDirectory([IO.Path]::GetDirectoryName($target))
    Copy-Item -LiteralPath $stage -Destination $target -Recurse
    Write-Host "Installed $target"
}

switch ($Task) {
    'Build' {
        Build-Module
    }
    'Test' {
        Build-Module
        & "$PSScriptRoot/tests/Invoke-Tests.ps1" -Filter $Filter -RequireTools:$RequireTools
        exit $LASTEXITCODE
    }
    'Lint' {
        Invoke-Program dotnet build $solution --configuration Release --nologo --verbosity quiet
        Invoke-Program dotnet format $solution --verify-no-changes --no-restore
        & "$PSScriptRoot/tests/Test-Scripts.ps1"
    }
    'Benchmark' {
        # A compiler that stays running keeps a core busy for many seconds after the build.
        Build-Module '--disable-build-servers'
        Invoke-Program dotnet build "$PSScriptRoot/tests/Benchmarks" --configuration Release --nologo --verbosity quiet --disable-build-servers
        [string[]] $options = @(
            if ($Filter) { '-Filter', ($Filter -join ';') }
            if ($SamplePath) { '-SamplePath', (Convert-Path -LiteralPath $SamplePath) }
        )
        Invoke-PowerShell -File "$PSScriptRoot/tests/Benchmarks/Invoke-Benchmark.ps1" @options
    }
    'Help' {
        Build-Module
        Invoke-PowerShell -File "$PSScriptRoot/docs/Update-Help.ps1"
    }
    'Package' {
        Build-Module
        New-Package
    }
    'Install' {
        Build-Module
        Install-ForCurrentUser
    }
}
