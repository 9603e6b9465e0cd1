# Building the module and laying it out in $stage. Part of build.ps1.

[string] $moduleFolder = 'src/StringMatch.PowerShell'
[string] $moduleSource = "$root/$moduleFolder"
[string] $formatsSource = "$root/src/StringMatch.Formats"

# Most users run one of these, so every package is precompiled for them, wherever it is built.
[string[]] $commonSystems = 'win-x64', 'linux-x64'

# It is precompiled for this system, and for $OtherSystems.
function Build-Module {
    param([string[]] $Options = @(), [string[]] $OtherSystems = $commonSystems, [switch] $RequirePrecompiled)

    Invoke-Dotnet build "$root/build/Module.slnf" @Options
    Reset-Folder $stage

    foreach ($framework in 'net8.0', 'net472') {
        Copy-Files "$moduleSource/bin/Release/$framework" *.dll "$stage/$framework"
    }

    [string] $thisSystem = Get-ProjectProperty $moduleSource NETCoreSdkPortableRuntimeIdentifier
    foreach ($system in $OtherSystems + $thisSystem | Select-Object -Unique) {
        try {
            Add-PrecompiledBuild $system $Options
        } catch {
            if ($RequirePrecompiled -and $system -in $commonSystems) {
                throw
            }
            Write-Warning "The engine could not be precompiled for $system, so a first search will be slower there. $_"
        }
    }

    # Get-Help looks beside the manifest and beside the assembly. A checkout's manifest is elsewhere.
    foreach ($folder in @((Get-ChildItem -LiteralPath $stage).FullName) + $stage) {
        Copy-Item -LiteralPath "$moduleSource/en-US" -Destination $folder -Recurse
    }

    # The engine loads these from here when a file first needs them. The precompiled builds use those for net8.0.
    foreach ($framework in 'net8.0', 'net472') {
        Copy-Files "$formatsSource/bin/Release/$framework" *.dll "$stage/Formats/$framework"
        Remove-Item -LiteralPath "$stage/Formats/$framework/StringMatch.Engine.dll"
    }

    Copy-Files "$formatsSource/bin/Release/net472" StringMatch.Formats.exe "$stage/Formats/net472"

    Copy-Files "$moduleSource/Formatting" *.ps1xml "$stage/Formatting"
    Copy-Files $moduleSource *.ps1 $stage
    Copy-Files $moduleSource *.psm1 $stage

    # The manifest names its files as they lie in the checkout.
    [string] $manifest = [IO.File]::ReadAllText("$root/StringMatch.psd1")
    [IO.File]::WriteAllText("$stage/StringMatch.psd1", $manifest.Replace("$moduleFolder/", ''))

    Write-Notices "$stage/THIRD-PARTY-NOTICES.txt" -Projects "$root/src" -Assemblies (
        Get-ChildItem -LiteralPath $stage -Recurse -Filter *.dll | ForEach-Object Name)
    Write-Host "Built $stage"
}

# The engine as machine code for .NET 10, so that a first search need not wait for it to be compiled.
function Add-PrecompiledBuild([string] $System, [string[]] $Options) {
    [string] $work = "$root/out/precompiled"
    [string] $published = "$work/published/$System"
    Reset-Folder $published
    Invoke-Dotnet publish $moduleSource --framework net10.0 --runtime $System --no-self-contained `
        '-p:Precompiled=true' --artifacts-path $work --output $published @Options
    Copy-Files $published *.dll "$stage/net10.0-$System"
}

function Copy-Files([string] $Folder, [string] $Wildcard, [string] $Destination) {
    $null = [IO.Directory]::CreateDirectory($Destination)
    Get-ChildItem -LiteralPath $Folder -File | Where-Object Name -Like $Wildcard | Copy-Item -Destination $Destination
}
