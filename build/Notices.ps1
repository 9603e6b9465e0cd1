# The licences and notices of other people's code that a package ships. Part of build.ps1.

# For packages that state no copyright themselves: the lines from their repository's licence or notice.
[hashtable] $missingCopyrights = @{
    ExcelNumberFormat = 'Copyright (c) 2017 andersnm'
    Polyfill          = 'Copyright (c) Simon Cropp'
    PdfPig            = @(
        'Derived from PDFBox, FontBox and the JBig2 plugin of The Apache Software Foundation (http://www.apache.org/).'
        'Copyright (c) 2002-2007, www.pdfbox.org'
        'Copyright 2017 The Apache Software Foundation'
        'Copyright (C) 1995-2017 levigo holding GmbH'
        'Glyph lists: Copyright 1997, 1998, 2002, 2007, 2010 Adobe Systems Incorporated.'
    ) -join "`n"
}

# Writes a section for each package, used by a project under $Projects, that supplies one of $Assemblies or has its
# source compiled in. An assembly that is neither ours nor a package's is an error.
function Write-Notices([string] $Path, [string] $Projects, [string[]] $Assemblies = @()) {
    [object[]] $shipped = @(
        Get-RestoredPackage $Projects |
            Where-Object { $_.IsSource -or ($_.Assemblies | Where-Object { $_ -in $Assemblies }) }
    )

    foreach ($assembly in $Assemblies) {
        if ($assembly -notlike 'StringMatch.*' -and $assembly -notin $shipped.Assemblies) {
            throw "$assembly comes from no NuGet package, so its licence is unknown."
        }
    }

    [string[]] $sections = @(
        'StringMatch includes the following software, each part under its own licence.'
        $shipped | Group-Object Folder | Sort-Object Name | ForEach-Object { Format-Notice $_.Group }
        if ('StringMatch.Engine.dll' -in $Assemblies) { Format-UnicodeNotice }
    )
    [IO.File]::WriteAllText($Path, ($sections -join "`n`n$('=' * 80)`n") + "`n")
}

# Reads what the last restore chose. A package is given once for each project and framework that uses it.
function Get-RestoredPackage([string] $Projects) {
    foreach ($project in Get-ChildItem -LiteralPath $Projects -Recurse -Depth 1 -Filter *.csproj) {
        $assets = [IO.File]::ReadAllText("$($project.DirectoryName)/obj/project.assets.json") | ConvertFrom-Json
        foreach ($library in $assets.targets.PSObject.Properties.Value | ForEach-Object { $_.PSObject.Properties }) {
            if ($library.Value.type -ne 'package') {
                continue
            }

            [string] $relativePath = $assets.libraries.($library.Name).path
            [string[]] $folders = $assets.packageFolders.PSObject.Properties.Name | Join-Path -ChildPath $relativePath
            [string[]] $files = $library.Value.runtime.PSObject.Properties.Name
            [pscustomobject] @{
                Folder     = $folders | Where-Object { Test-Path -LiteralPath $_ } | Select-Object -First 1
                Assemblies = @($files | Where-Object { $_ -like '*.dll' } | Split-Path -Leaf)
                IsSource   = $library.Value.contentFiles.PSObject.Properties.Value.buildAction -contains 'Compile'
            }
        }
    }
}

function Format-Notice([object[]] $Uses) {
    [string] $folder = $Uses[0].Folder
    [string] $specification = (Get-ChildItem -LiteralPath $folder -Filter *.nuspec).FullName
    $package = ([xml] [IO.File]::ReadAllText($specification)).package.metadata

    [string[]] $lines = @(
        "Package: $($package.id) $($package.version)"
        "Authors: $($package.authors)"
        if ($package.projectUrl) { "Project: $($package.projectUrl)" }
        if ($package.repository.url) { "Source: $($package.repository.url)" }
        if ($Uses.IsSource -contains $true) { 'Compiled in as source.' }
        $Uses.Assemblies | Sort-Object -Unique | ForEach-Object { "File: $_" }
        Get-LicenseText $package $folder | ForEach-Object { '', $_.Trim() }
    )
    $lines -join "`n" -replace "`r"
}

function Format-UnicodeNotice {
    [string[]] $lines = @(
        'Data: Unicode Character Database 15.0'
        'Project: https://www.unicode.org/ucd/'
        'The normalization tables of StringMatch.Engine.dll are derived from it.'
        ''
        [IO.File]::ReadAllText("$root/build/licenses/Unicode-DFS-2016.txt").Trim()
    )
    $lines -join "`n"
}

# The package's own licence and notice files. Where it only names a licence, the standard text stands in.
function Get-LicenseText([Xml.XmlElement] $Package, [string] $Folder) {
    [object[]] $files = @(Get-ChildItem -LiteralPath $Folder -File | Sort-Object Name)
    [string[]] $notices = @($files | Where-Object Name -Match '^(third.?party.?)?notices?\b' | ForEach-Object FullName)
    [string[]] $licenses = @($files | Where-Object Name -Match '^(licen[cs]e|copying)\b' | ForEach-Object FullName)
    if ($Package.license.type -eq 'file') {
        $licenses = "$Folder/$($Package.license.InnerText -replace '\\', '/')"
    }

    if (-not $licenses) {
        [string] $name = $Package.license.InnerText
        $licenses = "$root/build/licenses/$name.txt"
        if (-not (Test-Path -LiteralPath $licenses)) {
            throw "$($Package.id) has no licence file, and build/licenses has no text for '$name'."
        }
        Get-Copyright $Package
    }

    $licenses + $notices | ForEach-Object { [IO.File]::ReadAllText($_) }
}

function Get-Copyright([Xml.XmlElement] $Package) {
    if ($Package.copyright) {
        return $Package.copyright
    }
    if (-not $missingCopyrights.ContainsKey($Package.id)) {
        throw "$($Package.id) states no copyright. Add the line from its repository to build/Notices.ps1."
    }
    $missingCopyrights[$Package.id]
}
