# Files as people really save them.
BeforeAll {
    . "$PSScriptRoot/Helpers.ps1"
    $log = "job started`r`nERROR: Café queue is full`r`nretrying`r`ncafé queue drained`r`n"
    $russian = "начало`r`nОШИБКА: файл занят`r`nконец`r`n"
}

Describe 'Find-Substring on stored text' {
    It 'reads <Name>' -ForEach @(
        @{ Name = 'utf8-bom.log'; Pattern = 'job'; Lines = 1; Content = { Get-Bytes $log -Mark } }
        @{ Name = 'utf16le-bom.log'; Pattern = 'CAFÉ'; Lines = 2, 4; Content = { Get-Bytes $log utf-16 -Mark } }
        @{ Name = 'utf16be-bom.log'; Pattern = 'café'; Lines = 2, 4; Content = { Get-Bytes $log utf-16BE -Mark } }
        @{ Name = 'utf32le-bom.log'; Pattern = 'café'; Lines = 2, 4; Content = { Get-Bytes $log utf-32 -Mark } }
        @{ Name = 'utf16le-no-bom.log'; Pattern = 'error'; Lines = 2; Content = { Get-Bytes $log utf-16 } }
        @{ Name = 'utf16le-no-bom-cyrillic.log'; Pattern = 'ошибка'; Lines = 2; Content = { Get-Bytes $russian utf-16 } }
        @{ Name = 'utf16-misaligned.log'; Pattern = 'ab'; Lines = 2; Content = { Get-Bytes "`u{6100}`u{6200}`u{4E00}`r`n`u{0A41}`u{4E00} ab`r`n" utf-16 -Mark } }
        @{ Name = 'cp1252.log'; Pattern = 'café'; Lines = 2, 4; Content = { Get-Bytes $log windows-1252 } }
        @{ Name = 'mixed-utf8-cp1252.log'; Pattern = 'café'; Lines = 1, 2; Content = { (Get-Bytes "café one`n") + (Get-Bytes "café two`n" windows-1252) } }
        @{ Name = 'stray-byte.log'; Pattern = 'файл'; Lines = 2; Content = { (Get-Bytes "ok`nФайл ") + 0xE9 + (Get-Bytes " locked`n") } }
        @{ Name = 'cp1251.log'; Pattern = 'ошибка'; Lines = 2; Options = @{ Encoding = 1251 }; Content = { Get-Bytes $russian windows-1251 } }
        @{ Name = 'cp1251-fallback.log'; Pattern = 'ошибка'; Lines = 2; Options = @{ FallbackEncoding = 'windows-1251' }; Content = { Get-Bytes $russian windows-1251 } }
        @{ Name = 'named-by-object.log'; Pattern = 'error'; Lines = 2; Options = @{ Encoding = [Text.Encoding]::BigEndianUnicode }; Content = { Get-Bytes $log utf-16BE } }
        @{ Name = 'shift-jis.log'; Pattern = '\'; Lines = 2; Options = @{ Encoding = 'shift_jis' }; Content = { Get-Bytes "ソフト表示`r`nC:\temp`r`n" shift_jis } }
        @{ Name = 'decomposed.log'; Pattern = 'café'; Lines = 2, 4; Content = { $log.Normalize('FormD') } }
        @{ Name = 'case-changes-length.log'; Pattern = 'ɐX'; Lines = 2; Content = { "x`nⱯx`n" } }
        @{ Name = 'cr-only.log'; Pattern = 'queue'; Lines = 2, 4; Content = { $log.Replace("`n", '') } }
        @{ Name = 'mixed-line-ends.log'; Pattern = 'hit'; Lines = 4, 6; Content = { "a`r`nb`nc`rhit`r`n`r`nhit" } }
        @{ Name = 'nul-padding.log'; Pattern = 'error'; Lines = 3; Content = { "ok`n$("`0" * 64)`nerror after a crash`n" } }
        @{ Name = 'invisible.log'; Pattern = 'admin'; Lines = 2; Content = { "ad`u{AD}min`nadmin`n" } }
        @{ Name = 'escape-codes.log'; Pattern = 'error'; Lines = 1; Content = { "`e]0;title`a`e[31merror`e[0m`n" } }
        @{ Name = 'app[1].log'; Pattern = 'error'; Lines = 2; Content = { $log } }
        @{ Name = 'empty.log'; Pattern = 'error'; Lines = @(); Content = { '' } }
        @{ Name = 'multi-line.log'; Pattern = "full`nretrying"; Lines = 2; Content = { $log } }
        @{ Name = 'rotated.log.1'; Pattern = 'error'; Lines = 2; Content = { Get-Gzip $log } }
        @{ Name = 'two-members.log.gz'; Pattern = 'error'; Lines = 2; Content = { (Get-Gzip "one`n") + (Get-Gzip "error two`n") } }
        @{ Name = 'bundle.zip'; Pattern = 'error'; Lines = 2; Content = { Get-Zip @{ 'a/readme.txt' = Get-Bytes 'nothing'; 'a/app.log' = Get-Bytes $log utf-16 -Mark } } }
    ) {
        $path = New-TestFile $Name (& $Content)
        $given = $_['Options'] ?? @{}
        $outcome = Get-Outcome { Find-Substring -Pattern $Pattern -Path $path @given }
        "$($outcome.Output.LineNumber)" | Should -Be "$Lines"
        $outcome.Errors + $outcome.Warnings | Should -BeNullOrEmpty
    }

    It 'warns once of <Name>, naming the file and the cause' -ForEach @(
        @{ Name = 'cp1251.log'; Pattern = 'error'; Cause = '-Encoding'; Content = { Get-Bytes 'error: файл занят' windows-1251 } }
        @{ Name = 'ascii-then-utf16.log'; Pattern = 'error'; Cause = 'UTF-16'; Content = { (Get-Bytes ("header line`r`n" * 3)) + (Get-Bytes "disk error`r`n" utf-16) } }
        @{ Name = 'rotated.log.lz'; Pattern = 'error'; Cause = 'with lzip'; Content = { 0x4C, 0x5A, 0x49, 0x50, 1, 0x0C, 0, 0x32, 0x9C, 0x8A } }
        @{ Name = 'a.deb'; Pattern = 'error'; Cause = 'with dpkg'; Content = { [Text.Encoding]::ASCII.GetBytes("!<arch>`ndebian-binary   ") } }
        @{ Name = 'a.rpm'; Pattern = 'error'; Cause = 'with RPM'; Content = { 0xED, 0xAB, 0xEE, 0xDB, 3, 0, 0, 0 } }
        @{ Name = 'a.wim'; Pattern = 'error'; Cause = 'with WIM'; Content = { 0x4D, 0x53, 0x57, 0x49, 0x4D, 0, 0, 0, 0xD0, 0 } }
        @{ Name = 'a.pkg'; Pattern = 'error'; Cause = 'with xar'; Content = { 0x78, 0x61, 0x72, 0x21, 0, 0x1C, 0, 1 } }
        @{ Name = 'a.snap'; Pattern = 'error'; Cause = 'with SquashFS'; Content = { 0x68, 0x73, 0x71, 0x73, 9, 0, 0, 0 } }
    ) {
        $path = New-TestFile $Name (& $Content)
        $warnings = (Get-Outcome { Find-Substring $Pattern $path }).Warnings
        $warnings | Should -HaveCount 1
        $warnings[0] | Should -BeLike "*$path*$Cause*"
    }

    It 'does not let a cut-short archive pass for a clean one' {
        $path = New-TestFile cut-short.log.gz (Get-Gzip ((1..400 | ForEach-Object { "line $_" }) -join "`n"))[0..300]
        $outcome = Get-Outcome { Find-Substring error $path }
        $outcome.Errors | Should -Be 'DamagedArchive'
        $outcome.Records[0].TargetObject | Should -Be $path
    }

    It 'keeps the mark out of the first line' {
        $result = Find-Substring job (New-TestFile marked.log (Get-Bytes $log -Mark))
        $result.Line, $result.Index, $result.ByteOffset | Should -BeExactly 'job started', 0, 3
    }

    It 'gives all the lines that a pattern spans' {
        (Find-Substring "full`nretrying" (New-TestFile span.log $log)).Line | Should -BeExactly "ERROR: Café queue is full`r`nretrying"
    }

    It 'names the member of a zip file, and searches the stored bytes with -NoDecompress' {
        $zip = New-TestFile named.zip (Get-Zip @{ 'a/app.log' = Get-Bytes ($log * 20) })
        $result = Find-Substring error $zip -List
        $result.Entry, $result.ByteOffset, "$result" | Should -BeExactly 'a/app.log', 13, "$zip/a/app.log:2:ERROR: Café queue is full"
        Find-Substring 'queue is full' $zip -NoDecompress | Should -BeNullOrEmpty
        (Find-Substring 'a/app.log' $zip -NoDecompress -List).ByteOffset | Should -Be 30
    }

    It 'completes only encodings that it knows' {
        $line = 'Find-Substring a -Encoding '
        $names = (TabExpansion2 $line $line.Length).CompletionMatches.CompletionText
        $names | Should -Contain 'shift_jis'
        $names | ForEach-Object { 'a' | Find-Substring a -Encoding $_ -Quiet | Should -BeTrue }
    }
}

Describe 'PowerShell''s names for encodings' {
    It 'finds and edits what Set-Content -Encoding <_> wrote' -ForEach 'oem', 'ansi', 'default' {
        $path = New-TestFile "written-$_.txt"
        '<café>', 'plain' | Set-Content $path -Encoding $_

        (Find-Substring café $path -Encoding $_).Line | Should -BeExactly '<café>'
        (Measure-Substring café $path -Encoding $_).Count | Should -Be 1
        Get-Substring -From '<' -To '>' -Path $path -Encoding $_ -Raw | Should -BeExactly 'café'
        Edit-Substring -Map @{ café = 'thé'; plain = 'über' } -Path $path -Encoding $_
        Get-Content $path -Encoding $_ | Should -BeExactly '<thé>', 'über'
    }

    # Windows has code pages of its own for these names.
    Context 'on Linux and macOS' -Skip:$IsWindows {
        BeforeEach { $culture = [cultureinfo]::CurrentCulture }
        AfterEach { [cultureinfo]::CurrentCulture = $culture }

        It 'takes <Name> in <Language> for <Page>' -ForEach @(
            @{ Name = 'oem'; Language = 'en-US'; Page = 'ibm437'; Old = 'café'; New = 'thé' }
            @{ Name = 'oem'; Language = 'en-US'; Page = 'ibm437'; Old = '╔══╗'; New = '┌──┐' }
            @{ Name = 'ansi'; Language = 'ru-RU'; Page = 'windows-1251'; Old = 'ошибка'; New = 'успех' }
            @{ Name = 'ansi'; Language = 'ru-RU'; Page = 'windows-1252'; Old = 'café'; New = 'thé' }
            @{ Name = 'ansi'; Language = 'pl-PL'; Page = 'windows-1250'; Old = 'błąd'; New = 'żółć' }
            @{ Name = 'ansi'; Language = 'hi-IN'; Page = 'utf-8'; Old = 'सहायता'; New = 'चाहिए' }
            @{ Name = 'ansi'; Language = 'hi-IN'; Page = 'windows-1252'; Old = 'café'; New = 'thé' }
        ) {
            [cultureinfo]::CurrentCulture = $Language
            $path = New-TestFile named.txt (Get-Bytes "$Old`nplain`n" $Page)
            $list = New-TestFile list.txt (Get-Bytes $Old $Page)

            (Find-Substring $Old $path -Encoding $Name).Line | Should -BeExactly $Old
            (Find-Substring -PatternPath $list -Path $path -FallbackEncoding $Name).LineNumber | Should -Be 1
            Edit-Substring -Map @{ $Old = $New; plain = $New } -Path $path -Encoding $Name
            [IO.File]::ReadAllBytes($path) | Should -Be (Get-Bytes "$New`n$New`n" $Page)
        }

        It 'warns where ansi could miss a file in 1252: <_>' -ForEach @(
            { Find-Substring crème $path -Encoding ansi }
            { Get-Substring -From crème -To x -Path $path -Encoding ansi }
            { Edit-Substring crème x $path -Encoding ansi }
            { Watch-Substring crème $path -Encoding ansi -Timeout 0 }
            { Compare-SearchAlgorithm crème $path -Encoding ansi }
        ) {
            [cultureinfo]::CurrentCulture = 'pl-PL'
            $path = New-TestFile western.txt (Get-Bytes 'crème' windows-1252)
            (Get-Outcome $_).Warnings | Should -BeLike "*'crème' may be missed*"
        }

        It 'reads a list in the code page of the culture' {
            [cultureinfo]::CurrentCulture = 'ru-RU'
            $list = New-TestFile list.txt (Get-Bytes 'ошибка' windows-1251)
            (New-SubstringMatcher -PatternPath $list -FallbackEncoding ansi).Patterns | Should -BeExactly 'ошибка'
        }
    }
}

Describe 'Code pages that nothing names' {
    It 'finds, counts and extracts in <Page>, and will not edit' -ForEach @(
        @{ Page = 'windows-1251'; Advice = '-Encoding windows-1251'; Word = 'ошибка'; Rest = ' при чтении файла' }
        @{ Page = 'iso-8859-15'; Advice = '-Encoding iso-8859-15'; Word = 'cœur'; Rest = ' très fatigué' }
        @{ Page = 'iso-2022-jp'; Advice = 'UTF-8'; Word = '表示'; Rest = 'できません' }
    ) {
        $bytes = Get-Bytes "first`n$Word$Rest;`nlast`n" $Page
        $path = New-TestFile "guess-$Page/app.log" $bytes

        (Find-Substring $Word $path).Line | Should -BeExactly "$Word$Rest;"
        (Find-Substring "first`n$Word" $path).LineNumber | Should -Be 1
        (Find-Substring $Word (New-TestFile "$Page.zip" (Get-Zip @{ 'app.log' = $bytes }))).LineNumber | Should -Be 2
        (Measure-Substring $Word $path).Count | Should -Be 1
        "$(Get-Substring -From $Word -To ';' -Path $path)" | Should -BeExactly $Rest
        "$(Find-Substring $Word $path -Verbose 4>&1)" | Should -BeLike "*read as $Page (guessed)*"

        Edit-Substring $Word 'x' -Path (Split-Path $path) -Recurse -ErrorVariable refusal -ErrorAction SilentlyContinue
        $refusal[0].FullyQualifiedErrorId | Should -BeLike 'UncertainEncoding*'
        "$($refusal[0])" | Should -BeLike "*$Advice*"
        [IO.File]::ReadAllBytes($path) | Should -Be $bytes
    }
}

Describe 'Accents' {
    It 'finds and edits Vietnamese in Windows-1258 with -<_>' -ForEach 'Encoding', 'FallbackEncoding' {
        $path = New-TestFile viet.txt (0x56, 0x69, 0xEA, 0xF2, 0x74)
        $given = @{ $_ = 1258 }

        (Find-Substring Việt $path @given).Line | Should -BeExactly "Viê`u{323}t"
        Edit-Substring Việt Tiếng $path @given
        [IO.File]::ReadAllBytes($path) | Should -Be 0x54, 0x69, 0xEA, 0xEC, 0x6E, 0x67
    }

    It 'finds every form in invariant globalization mode' {
        $path = New-TestFile forms.txt "cafe`u{301}`nCAFÉ`nViê`u{323}t`n$('한글'.Normalize('FormD'))`ncafe`n"
        $search = New-TestFile search.ps1 @'
param($Manifest, $Path, $Result)
Import-Module $Manifest
$patterns = "caf`u{E9}", "Vi`u{1EC7}t", "`u{D55C}`u{AE00}"
$lines = (Find-Substring $patterns $Path).LineNumber + (Find-Substring "cafe`u{301}" $Path).LineNumber
Set-Content $Result "$lines"
'@
        $result = New-TestFile result.txt
        Use-Environment @{ DOTNET_SYSTEM_GLOBALIZATION_INVARIANT = '1' } {
            Invoke-PowerShell -ExecutionPolicy Bypass -File $search $ModuleManifest $path $result
        }

        Get-Content $result | Should -Be '1 2 3 4 1 2'
    }
}
