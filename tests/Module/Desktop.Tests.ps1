BeforeAll { . "$PSScriptRoot/Helpers.ps1" }

Describe 'The build under test' {
    It 'is the one that this run is for, here and in a child process' {
        $precompiled = "net$([Environment]::Version.Major).0-$([Runtime.InteropServices.RuntimeInformation]::RuntimeIdentifier)"
        $isPrecompiled = Test-Path -LiteralPath "$(Split-Path $ModuleManifest)/$precompiled"
        $builds = @{ 'net8.0' = '.NETCoreApp,Version=v8.0'; 'net472' = '.NETFramework,Version=v4.7.2' }
        $builds.all = $isPrecompiled ? '.NETCoreApp,Version=v10.0' : $builds['net8.0']
        $expected = $builds[$env:STRINGMATCH_TEST_FRAMEWORK]
        $probe = {
            param($Manifest)
            if ($Manifest) { Import-Module $Manifest }
            foreach ($type in (Get-Command Find-Substring).ImplementingType, ('a' | Find-Substring a).GetType()) {
                $type.Assembly.GetCustomAttributes([Runtime.Versioning.TargetFrameworkAttribute], $false).FrameworkName
            }
        }
        & $probe | Should -BeExactly $expected, $expected
        Start-Job $probe -ArgumentList $ModuleManifest | Receive-Job -Wait -AutoRemoveJob |
            Should -BeExactly $expected, $expected
    }
}

Describe 'The loader' -Tag Once {
    It 'passes over a build for <_>' -ForEach 'net10.0-plan9-x64', "net99.0-$([Runtime.InteropServices.RuntimeInformation]::RuntimeIdentifier)" {
        $copy = "$TestDrive/$_/StringMatch"
        Copy-Item -LiteralPath (Split-Path $ModuleManifest) -Destination $copy -Recurse
        Get-ChildItem -LiteralPath $copy -Filter net10.0-* | Remove-Item -Recurse
        $null = New-TestFile "$copy/$_/StringMatch.PowerShell.dll" 'not for this process'
        Invoke-PowerShell -Command "Set-StrictMode -Version Latest; Import-Module '$copy'; ('a' | Find-Substring a).GetType().Assembly.Location" |
            Should -Be (Join-Path $copy net8.0 StringMatch.Engine.dll)
    }

    It "finds the same build through a checkout's manifest" {
        Invoke-PowerShell -Command "Import-Module '$PSScriptRoot/../../StringMatch.psd1'; [StringMatch.LineMatch].Assembly.Location" | Should -Be ([StringMatch.LineMatch].Assembly.Location)
    }
}

Describe 'The shipped assemblies' -Tag Once {
    BeforeAll {
        function Get-Assembly($Framework) {
            foreach ($file in Get-ChildItem -LiteralPath "$(Split-Path $ModuleManifest)/$Framework" | Where-Object Extension -In .dll, .exe) {
                $image = [Reflection.PortableExecutable.PEReader]::new($file.OpenRead())
                try {
                    $metadata = [Reflection.Metadata.PEReaderExtensions]::GetMetadataReader($image)
                    [pscustomobject] @{
                        Identity   = $metadata.GetAssemblyDefinition().GetAssemblyName()
                        References = @($metadata.AssemblyReferences | ForEach-Object { $metadata.GetAssemblyReference($_).GetAssemblyName() })
                    }
                } finally {
                    $image.Dispose()
                }
            }
        }
    }

    # Windows PowerShell cannot redirect a binding, so a near version will not do.
    It 'for net472 refer to exactly the versions beside them, or to what Windows has' {
        $inWindows = 'mscorlib', 'System', 'System.Core', 'System.IO.Compression', 'System.IO.Compression.FileSystem', 'System.Management.Automation',
        'System.Numerics', 'System.Runtime.Serialization', 'System.Xml', 'System.Xml.Linq'
        $shipped = Get-Assembly net472
        $shipped.References.Name | Should -Contain 'System.Memory'
        foreach ($assembly in $shipped) {
            foreach ($reference in $assembly.References | Where-Object Name -NotIn $inWindows) {
                $reference.FullName | Should -BeIn $shipped.Identity.FullName -Because "$($assembly.Identity.Name) refers to it"
            }
        }
    }

    # The engine's resolver gives each of these whatever version of a package lies in that folder.
    It 'for the formats of <_> refer only to the engine, to those beside them, and to the framework' -ForEach 'net8.0', 'net472' {
        $shipped = Get-Assembly "Formats/$_"
        $framework = 'mscorlib', 'netstandard', 'System', 'System.Core', 'System.Data', 'System.Data.DataSetExtensions',
        'System.IO.Compression', 'System.Net.Http', 'System.Numerics', 'System.Security', 'System.Xml', 'System.Xml.Linq'
        if ($_ -eq 'net8.0') {
            $framework = [AppContext]::GetData('TRUSTED_PLATFORM_ASSEMBLIES').Split([IO.Path]::PathSeparator) | Split-Path -LeafBase
        }
        $shipped.Identity.Name | Should -Not -Contain 'StringMatch.Engine'
        $shipped.References.Name | Should -Contain 'SharpCompress'
        foreach ($reference in $shipped.References | Where-Object Name -NotIn ($framework + 'StringMatch.Engine')) {
            ($shipped.Identity | Where-Object Name -EQ $reference.Name).Version |
                Should -BeGreaterOrEqual $reference.Version -Because "$reference is referred to"
        }
    }

    It "for net8.0 are the module's own, and need no more than PowerShell 7.4 has" {
        $shipped = Get-Assembly net8.0
        $shipped.Identity.Name | Sort-Object | Should -Be 'StringMatch.Engine', 'StringMatch.PowerShell'
        $inPowerShell = [AppContext]::GetData('TRUSTED_PLATFORM_ASSEMBLIES').Split([IO.Path]::PathSeparator) |
            Split-Path -LeafBase
        foreach ($reference in $shipped.References | Where-Object FullName -NotIn $shipped.Identity.FullName) {
            $reference.Name | Should -BeIn $inPowerShell
            $reference.Version.Major | Should -BeLessOrEqual 8 -Because "$($reference.Name) must be in .NET 8"
        }
    }
}

Describe 'Syntax that Windows PowerShell 5.1 lacks' -Tag Once {
    BeforeAll {
        function Find-NewerSyntax($Script) {
            $tokens = $errors = $null
            $tree = [Management.Automation.Language.Parser]::ParseInput($Script, [ref] $tokens, [ref] $errors)
            $errors.Message
            $tree.FindAll({
                    param($node)
                    switch ($node.GetType().Name) {
                        { $_ -in 'TernaryExpressionAst', 'PipelineChainAst' } { $true }
                        { $_ -in 'BinaryExpressionAst', 'AssignmentStatementAst' } { $node.Operator -in 'QuestionQuestion', 'QuestionQuestionEquals' }
                        { $_ -in 'MemberExpressionAst', 'IndexExpressionAst' } { $node.NullConditional }
                        'InvokeMemberExpressionAst' { $node.NullConditional -or $node.GenericTypeArguments }
                        'PipelineAst' { $node.Background -or $node.Extent.Text -match '(?<!`)\n\s*\|' }
                        'NamedBlockAst' { $node.BlockKind -eq 'Clean' }
                        'ConstantExpressionAst' { $node.Extent.Text -match '^-?(0b[01]+|\d+(u[lsy]?|[syn]))([kmgtp]b)?$' }
                        { $_ -like '*String*ExpressionAst' } { $node.StringConstantType -notlike 'Single*' -and $node.Extent.Text -cmatch '(?<!`)(``)*`(e|u\{)' }
                        'VariableExpressionAst' { $node.VariablePath.UserPath -eq 'PSStyle' }
                        'CommandParameterAst' { $node.ParameterName -in 'Parallel', 'AsByteStream', 'AsHashtable', 'LeafBase', 'ProgressAction' }
                    }
                }, $true).Extent.Text

            # 5.1 reads a script that has no byte-order mark in the ANSI code page.
            [regex]::Matches($Script, '[^\x00-\x7F]+').Value
        }
    }

    It 'is recognised in: <_>' -ForEach @(
        '$a ? 1 : 2', 'a && b', '$a ?? 1', '$a ??= 1', '${a}?.b', '${a}?[0]', '${a}?.b()', '[Array]::Empty[int]()', 'a &', "a`n| b", 'clean { }',
        '1u', '0b11', '"`e[7m"', '"$a`u{41}"', '"$($a ?? 1)"', '$PSStyle.Reset', 'ForEach-Object -Parallel { }', "'$([char] 0xE9)'", 'if ('
    ) {
        Find-NewerSyntax $_ | Where-Object { $_ } | Should -Not -BeNullOrEmpty
    }

    It 'is not in the loader or the manifest' {
        foreach ($path in Get-ChildItem -LiteralPath (Split-Path $ModuleManifest) -Filter *.ps*1) {
            Find-NewerSyntax ([IO.File]::ReadAllText($path)) | Where-Object { $_ } | Should -BeNullOrEmpty
        }
    }

    It 'is not in the views, which hold no script' {
        $files = Get-ChildItem -LiteralPath (Split-Path $ModuleManifest) -Recurse -Filter *.ps1xml
        $files | Should -Not -BeNullOrEmpty
        $files | Select-Xml '//ScriptBlock | //GetScriptBlock | //SetScriptBlock | //Script' | Should -BeNullOrEmpty
    }

    It 'is not in <_>' -ForEach @(
        'build.ps1', 'tests/Processes.ps1', 'tests/Test-Scripts.ps1', 'tests/Test-Sources.ps1'
        Get-ChildItem -LiteralPath "$PSScriptRoot/../../build" -Filter *.ps1 -Name | ForEach-Object { "build/$_" }
    ) {
        Find-NewerSyntax ([IO.File]::ReadAllText("$PSScriptRoot/../../$_")) | Where-Object { $_ } | Should -BeNullOrEmpty
    }
}
