# Holds the engine's folders to the order that docs/architecture.md gives them.
BeforeAll {
    $root = Convert-Path -LiteralPath "$PSScriptRoot/../.."
    $engine = Join-Path $root src StringMatch.Engine

    # The folders of one row of the table share a rank. The files beside the project come before them all.
    $ranks = @{ '' = 0 }
    $rank = 0
    foreach ($row in [regex]::Matches([IO.File]::ReadAllText("$root/docs/architecture.md"), '(?m)^\| (?:`(\w+)/`,? )+\|')) {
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

    It 'each have the namespace of their path, but for public types' {
        $strays = foreach ($source in $sources | Where-Object Namespace) {
            $expected = $source.Code -cmatch '(?m)^public ' ? 'StringMatch' : (@('StringMatch.Engine') + $source.Path -join '.')
            if ($source.Namespace -cne $expected) { $source.Name }
        }
        $strays | Should -BeNullOrEmpty
    }

    It 'use only those above them' {
        $anyPublicType = "(?<![.\w])($($folderOfPublicType.Keys -join '|'))\b(?! *(\{ get|=>|=))"
        $faults = foreach ($source in $sources) {
            $used = @([regex]::Matches($source.Code, '\bEngine\.(\w+)') | ForEach-Object { $_.Groups[1].Value }) +
            @([regex]::Matches($source.Code, $anyPublicType) | ForEach-Object { $folderOfPublicType[$_.Groups[1].Value] })
            $used | Sort-Object -Unique | Where-Object { $_ -ne $source.Folder -and $ranks[$_] -ge $ranks[$source.Folder] } |
                ForEach-Object { "$($source.Folder)/$($source.Name) uses $_" }
        }
        $faults | Should -BeNullOrEmpty
    }
}
