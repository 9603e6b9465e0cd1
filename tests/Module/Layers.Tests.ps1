# Holds the engine's folders to the order that docs/architecture.md gives them.
BeforeAll {
    $root = Convert-Path -LiteralPath "$PSScriptRoot/../.."
    $engine = Join-Path $root src StringMatch.Engine

    # The folders of one row of the table share a rank. The files beside the project come before them all.
    $ranks = @{ '' = 0 }
    $rank = 0
    $table = [regex]::Match([IO.File]::ReadAllText("$root/docs/architecture.md"), '(?s)\| Engine folder.*?\n\n').Value
    foreach ($row in [regex]::Matches($table, '(?m)^\| (?:`(\w+)/`,? )+\|')) {
        $rank++
        $row.Groups[1].Captures | ForEach-Object { $ranks[$_.Value] = $rank }
    }

    $sources = foreach ($file in Get-ChildItem -LiteralPath $engine -Recurse -Filter *.cs) {
        $parts = @([IO.Path]::GetRelativePath($engine, $file.DirectoryName) -split '[\\/]' -ne '.')
        if ($parts[0] -notin 'bin', 'obj') {
            $code = [IO.File]::ReadAllText($file.FullName) -replace '(?m)^\s*//.*'
            @{
                Name      = $file.Name
                Folder    = "$($parts[0])"
                Path      = $parts
                Code      = $code
                Namespace = [regex]::Match($code, '(?m)^namespace (.+);').Groups[1].Value
            }
        }
    }

    # A public type is in the root namespace, so no using directive shows who refers to it.
    $folderOfPublicType = @{}
    foreach ($source in $sources | Where-Object Name -NotMatch '\..+\.cs$') {
        foreach ($type in [regex]::Matches($source.Code, '(?m)^public [a-z ]+ (\w+)')) {
            $folderOfPublicType[$type.Groups[1].Value] = $source.Folder
        }
    }
}

Describe 'The folders of the engine' -Tag Once {
    It 'are the ones that the architecture page lists' {
        $sources.Folder | Sort-Object -Unique | Should -Be ($ranks.Keys | Sort-Object)
    }

    It 'each have the namespace of their path, but for public types and stand-ins for the framework' {
        $strays = foreach ($source in $sources | Where-Object Namespace) {
            $isPublic = $source.Code -cmatch '(?m)^public '
            $expected = $isPublic ? 'StringMatch' : (@('StringMatch.Engine') + $source.Path -join '.')
            $isStandIn = $source.Folder -eq 'Platform' -and $source.Namespace -like 'System*'
            if ($source.Namespace -cne $expected -and -not $isStandIn) { $source.Name }
        }
        $strays | Should -BeNullOrEmpty
    }

    It 'use only those above them' {
        $anyPublicType = [regex] "(?<![.\w])($($folderOfPublicType.Keys -join '|'))\b(?! *(\{ get|=|:N))"
        $faults = foreach ($source in $sources) {
            $used = @(
                foreach ($use in [regex]::Matches($source.Code, '\bEngine\.(\w+)')) { $use.Groups[1].Value }
                foreach ($use in $anyPublicType.Matches($source.Code)) { $folderOfPublicType[$use.Groups[1].Value] }
            )
            $used | Sort-Object -Unique | Where-Object { $_ -ne $source.Folder -and $ranks[$_] -ge $ranks[$source.Folder] } |
                ForEach-Object { "$($source.Folder)/$($source.Name) uses $_" }
        }
        $faults | Should -BeNullOrEmpty
    }
}
