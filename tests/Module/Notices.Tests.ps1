BeforeDiscovery {
    $stage = Split-Path $env:STRINGMATCH_TEST_MANIFEST
    $foreignAssemblies = (Get-ChildItem -LiteralPath $stage -Recurse -Filter *.dll).Name -notlike 'StringMatch.*' |
        Sort-Object -Unique
}

BeforeAll {
    . "$PSScriptRoot/Helpers.ps1"
    $root = Convert-Path -LiteralPath "$PSScriptRoot/../.."
}

Describe 'The notices of the module' -Tag Once {
    BeforeAll {
        $sections = [IO.File]::ReadAllText("$(Split-Path $ModuleManifest)/THIRD-PARTY-NOTICES.txt") -split '(?m)^={80}\n(?=Package: |Data: )'

        function Assert-License($Section) {
            $Section | Should -Not -BeNullOrEmpty
            $Section | Should -Match 'Copyright|©'
            $Section | Should -Match 'warrant(y|ies)' -Because 'the text of a licence must follow, not only its name'
        }
    }

    It 'hold the licence of <_>' -ForEach $foreignAssemblies -AllowNullOrEmptyForEach {
        Assert-License ($sections -match "(?m)^File: $([regex]::Escape($_))$")
    }

    It "hold the licence of Unicode's data" {
        Assert-License ($sections -match '^Data: Unicode ')
    }

    It 'hold the licence of Polyfill, whose source is compiled in' {
        Assert-License ($sections -match '^Package: Polyfill ')
    }
}

Describe 'Writing notices' -Tag Once {
    BeforeAll {
        . "$root/build/Notices.ps1"

        # Gives the notices of a project that was restored with one package, which supplies Reader.dll.
        function Get-Notices($Metadata, $Files = @{}, $Assemblies = 'Reader.dll') {
            $folder = "$TestDrive/$([guid]::NewGuid())"
            $Files['reader.nuspec'] = "<package><metadata><id>Reader</id><version>1.0</version>$Metadata</metadata></package>"
            $Files.Keys | ForEach-Object { $null = New-TestFile "$folder/cache/reader/1.0/$_" $Files[$_] }

            $assets = @{
                targets        = @{ 'net8.0' = @{ 'Reader/1.0' = @{ type = 'package'; runtime = @{ 'lib/Reader.dll' = @{} } } } }
                libraries      = @{ 'Reader/1.0' = @{ path = 'reader/1.0' } }
                packageFolders = @{ "$folder/cache" = @{} }
            }
            $null = New-TestFile "$folder/App/App.csproj"
            $null = New-TestFile "$folder/App/obj/project.assets.json" ($assets | ConvertTo-Json -Depth 9)
            Write-Notices "$folder/notices.txt" -Projects $folder -Assemblies $Assemblies
            [IO.File]::ReadAllText("$folder/notices.txt")
        }
    }

    It "takes a package's own licence and notice files" {
        $files = @{ 'docs/terms.md' = 'Its terms'; 'NOTICE' = 'Its notice'; 'THIRD-PARTY-NOTICES.TXT' = 'Its debts' }
        Get-Notices '<license type="file">docs\terms.md</license>' $files |
            Should -BeLike '*File: Reader.dll*Its terms*Its notice*Its debts*'
        Get-Notices '<license type="expression">MIT</license>' @{ 'LICENSE.TXT' = 'Its terms' } | Should -BeLike '*Its terms*'
    }

    It 'leaves out a package that is not shipped' {
        Get-Notices '' -Assemblies StringMatch.Engine.dll | Should -Not -Match Reader
    }

    It 'stops the build for <Fault>' -ForEach @(
        @{ Fault = 'a licence with no text'; Metadata = '<license type="expression">Odd</license>'; Message = "*no text for 'Odd'*" }
        @{ Fault = 'no copyright'; Metadata = '<license type="expression">MIT</license>'; Message = 'Reader states no copyright*' }
    ) {
        { Get-Notices $Metadata } | Should -Throw $Message
    }

    It 'stops the build for an assembly from nowhere' {
        { Get-Notices '' -Assemblies Stray.dll } | Should -Throw 'Stray.dll comes from no NuGet package*'
    }
}
