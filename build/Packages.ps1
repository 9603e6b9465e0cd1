# Packaging and installing what is in $stage. Part of build.ps1.

function Get-StagedManifest {
    Import-PowerShellDataFile -LiteralPath "$stage/StringMatch.psd1"
}

# Uses the SDK's packer, as Compress-PSResource does not come with Windows PowerShell.
function New-ModulePackage {
    [hashtable] $manifest = Get-StagedManifest

    # A repository knows a module, and finds its commands, by these tags.
    [string[]] $tags = @(
        'PSModule', 'PSIncludes_Cmdlet'
        $manifest.PrivateData.PSData.Tags
        $manifest.CmdletsToExport | ForEach-Object { "PSCmdlet_$_", "PSCommand_$_" }
    )
    [string] $specification = "$root/out/StringMatch.nuspec"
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
        dotnet pack $specification --output "$root/out" 2>&1
    }
    if ($LASTEXITCODE -ne 0) {
        throw "Packing failed:`n$($messages -join "`n")"
    }
    Remove-Item -LiteralPath $specification
    Write-Host "Packaged $(Convert-Path -LiteralPath "$root/out/StringMatch.$($manifest.ModuleVersion).nupkg")"
}

# NuGet brings a library's dependencies with their own licences, so its notices cover only what is compiled in.
function New-LibraryPackage([string] $Name) {
    [string] $project = "$root/src/$Name"
    Write-Notices "$project/obj/THIRD-PARTY-NOTICES.txt" -Projects $project -Assemblies "$Name.dll"
    Invoke-Dotnet pack $project --no-build --output "$root/out"

    [string] $version = (Get-StagedManifest).ModuleVersion
    Write-Host "Packaged $(Convert-Path -LiteralPath "$root/out/$Name.$version.nupkg")"
}

function Get-UserModuleFolder {
    [string] $documents = [Environment]::GetFolderPath('MyDocuments')
    if ($PSEdition -eq 'Desktop') {
        return "$documents/WindowsPowerShell/Modules"
    }
    if ($IsWindows) {
        return "$documents/PowerShell/Modules"
    }
    if ($env:XDG_DATA_HOME) {
        return "$env:XDG_DATA_HOME/powershell/Modules"
    }
    "$HOME/.local/share/powershell/Modules"
}

function Install-ForCurrentUser {
    [string] $version = (Get-StagedManifest).ModuleVersion
    [string] $target = [IO.Path]::GetFullPath("$(Get-UserModuleFolder)/StringMatch/$version")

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
