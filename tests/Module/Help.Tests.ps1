# Holds the cmdlets, their pages and the MAML to each other, and runs the examples. If a page is behind: ./build.ps1 Help
BeforeDiscovery {
    $root = [IO.Path]::GetFullPath("$PSScriptRoot/../..")
    $cmdlets = (Import-PowerShellDataFile -LiteralPath "$root/StringMatch.psd1").CmdletsToExport | ForEach-Object { @{ Name = $_ } }
    $documents = 'README.md', 'docs/recipes.md', 'docs/logs.md', 'docs/documents.md' + @(Get-ChildItem -LiteralPath "$root/docs/commands" -Name | ForEach-Object { "docs/commands/$_" })
    $examples = foreach ($document in $documents) {
        $text = [IO.File]::ReadAllText("$root/$document")
        foreach ($block in [regex]::Matches($text, '(?ms)^```powershell\n(.*?)^```\n(?:\n```Output\n(.*?)^```)?')) {
            @{ Document = $document; Line = $text.Substring(0, $block.Index).Split("`n").Count; Code = $block.Groups[1].Value; Shown = $block.Groups[2].Value }
        }
    }
}

BeforeAll {
    . "$PSScriptRoot/Helpers.ps1"

    $root = [IO.Path]::GetFullPath("$PSScriptRoot/../..")
    $maml = [xml] [IO.File]::ReadAllText("$root/src/StringMatch.PowerShell/en-US/StringMatch.PowerShell.dll-Help.xml")

    $inlineCode = '(?ms)(^```.*?^```)|`` ?(.+?) ?``|`([^`]+)`'

    # The parts of a page under the headings of one level, by heading.
    function Split-Markdown($Text, $Marks) {
        $parts = [ordered] @{}
        foreach ($part in [regex]::Matches($Text, "(?ms)^$Marks ([^\n]+)\n(.*?)(?=^$Marks |\z)")) {
            $parts[$part.Groups[1].Value] = $part.Groups[2].Value
        }
        $parts
    }

    # Text without fences and without differences of white space.
    function Get-Words($Text) {
        (($Text -join ' ') -replace '(?m)^```.*' -replace '\s+', ' ').Trim()
    }

    # The same for a part of a page, whose inline code loses its marks in the MAML.
    function Get-PlainWords($Text) {
        Get-Words ($Text -replace $inlineCode, '$1$2$3')
    }

    # The values of a key in a parameter's YAML, whether it has one, a list, or one for each set.
    function Get-Field($Text, $Key) {
        foreach ($field in [regex]::Matches(($Text -split '```yaml')[1], "(?m)^[- ]*${Key}:(?: (?!\[\])(.+)|(?:\n- (.+))+)")) {
            $field.Groups[1].Captures.Value, $field.Groups[2].Captures.Value | ForEach-Object { $_ } | Where-Object { $_ }
        }
    }

    # The parameters of a line of syntax, in the order of their names.
    function Split-Syntax($Text) {
        [regex]::Matches((Get-Words $Text), '(?<=^| )\[*-\w+\]?(?: <[^>]+>\]?)?').Value | Sort-Object { $_ -replace '^\[*-(\w+).*', '$1' }
    }

    function Assert-Same($Actual, $Expected) {
        $Expected | Should -Not -BeNullOrEmpty
        $Actual -join "`n" | Should -BeExactly ($Expected -join "`n")
    }
}

Describe 'The help of the module' {
    It 'has a page and a MAML entry for each cmdlet, and no others' {
        $names = (Get-Command -Module StringMatch -CommandType Cmdlet).Name | Sort-Object
        Assert-Same ((Get-ChildItem -LiteralPath "$root/docs/commands").BaseName | Sort-Object) $names
        Assert-Same ($maml.helpItems.command.details.name | Sort-Object) $names
    }

    It 'names each cmdlet in <_>' -ForEach 'README.md', 'src/StringMatch.PowerShell/en-US/about_StringMatch.help.txt' {
        $text = [IO.File]::ReadAllText("$root/$_")
        (Get-Command -Module StringMatch -CommandType Cmdlet).Name | Where-Object { -not $text.Contains($_) } | Should -BeNullOrEmpty
    }

    It 'lists every error id, and none that does not exist' {
        $ids = [Enum]::GetNames([StringMatch.LineMatch].Assembly.GetType('StringMatch.Engine.ErrorId', $true))
        $listed = [regex]::Matches($maml.helpItems.command.alertSet.alert.para -join "`n", '(?m)^- (\w+):') | ForEach-Object { $_.Groups[1].Value }
        Assert-Same ($listed | Sort-Object -Unique) ($ids | Sort-Object)
    }

    It 'has a topic that Get-Help finds' {
        @(Get-Help about_StringMatch)[0] | Should -Match '^TOPIC\s+about_StringMatch'
    }

    It 'is found by Get-Help in a checkout too' {
        $script = New-TestFile 'Show-Help.ps1' 'Import-Module $args[0]; (Get-Help Get-KmpTable).Synopsis; @(Get-Help about_StringMatch)[0]'
        $shown = Invoke-PowerShell -File $script "$root/StringMatch.psd1"
        $shown[0] | Should -BeExactly 'Gets the Knuth-Morris-Pratt table of a pattern.'
        $shown | Should -Contain '    about_StringMatch'
    }
}

Describe 'The help of <Name>' -ForEach $cmdlets {
    BeforeAll {
        $command = Get-Command -Name $Name -Module StringMatch
        $parameters = $command.Parameters.Values | Where-Object Name -NotIn ([Management.Automation.Cmdlet]::CommonParameters) | Sort-Object Name
        $entry = $maml.helpItems.command | Where-Object { $_.details.name -eq $Name }
        $text = [IO.File]::ReadAllText("$root/docs/commands/$Name.md")
        $page = Split-Markdown $text '##'
        $described = Split-Markdown $page.PARAMETERS '###'
        $described.Remove('CommonParameters')
        $syntax = Split-Markdown $page.SYNTAX '###'
    }

    # DontShow is left out: PlatyPS writes false for every parameter.
    It 'gives the parameters as the cmdlet has them' {
        $onPage = foreach ($heading in $described.Keys | Sort-Object) {
            $fields = foreach ($key in 'Type', 'Aliases', 'SupportsWildcards', 'AcceptedValues', 'Name', 'Position', 'IsRequired', 'ValueFromPipeline', 'ValueFromPipelineByPropertyName') {
                (Get-Field $described[$heading] $key) -join ','
            }
            "$heading $($fields -join ' ')"
        }
        $inCmdlet = foreach ($parameter in $parameters) {
            $sets = @($parameter.ParameterSets.Values)
            $choices = $parameter.Attributes.Where({ $_ -is [ValidateSet] }).ValidValues
            $fields = @(
                $parameter.ParameterType.FullName
                $parameter.Aliases -join ','
                "$([bool] $parameter.Attributes.Where({ $_ -is [SupportsWildcards] }))".ToLowerInvariant()
                $(if ($choices) { $choices } elseif ($parameter.ParameterType.IsEnum) { [Enum]::GetNames($parameter.ParameterType) }) -join ','
                $parameter.ParameterSets.Keys -replace '__AllParameterSets', '(All)' -join ','
                $sets.Position -replace '^-\d+$', 'Named' -join ','
                foreach ($flag in 'IsMandatory', 'ValueFromPipeline', 'ValueFromPipelineByPropertyName') { ($sets.$flag -join ',').ToLowerInvariant() }
            )
            "-$($parameter.Name) $($fields -join ' ')"
        }
        Assert-Same $onPage $inCmdlet
    }

    It 'gives the syntax and the output types as the cmdlet has them' {
        $hidden = $parameters | Where-Object { $_.Attributes.DontShow -contains $true } | ForEach-Object Name
        $inCmdlet = foreach ($set in $command.ParameterSets) {
            "$($set.Name)$(if ($set.IsDefault) { ' (Default)' }): $(Split-Syntax $set.ToString() | Where-Object { ($_ -replace '^\[-(\w+).*', '$1') -notin $hidden })"
        }
        Assert-Same ($syntax.Keys | ForEach-Object { "${_}: $(Split-Syntax $syntax[$_])" } | Sort-Object) ($inCmdlet | Sort-Object)
        Assert-Same ((Split-Markdown $page.OUTPUTS '###').Keys | Sort-Object) ($command.OutputType.Name | Sort-Object)
    }

    It 'describes every parameter, and has at least two examples with their output' {
        $text | Should -Not -Match '\{\{'
        $described.Keys | Where-Object { $described[$_] -notmatch '\A\s*[^`\s]|\A\s*`[^`]' } | Should -BeNullOrEmpty
        $bodies = (Split-Markdown $page.EXAMPLES '###').Values
        $bodies.Count | Should -BeGreaterOrEqual 2
        $bodies | Should -Match '(?s)```powershell\n.+```Output\n'
    }

    It 'has the parameters and the syntax of the page in the MAML' {
        $onPage = foreach ($heading in $described.Keys) {
            $part = $described[$heading]
            @(
                $heading
                Get-Field $part Type
                @(Get-Field $part Position)[0]
                (Get-Field $part IsRequired) -contains 'true'
                (Get-Field $part ValueFromPipeline) + (Get-Field $part ValueFromPipelineByPropertyName) -join ' ' -match 'true'
                Get-Field $part SupportsWildcards
                (Get-Field $part Aliases) -join ', '
                Get-Field $part AcceptedValues
                Get-PlainWords ($part -split '```yaml')[0]
            ) -join '|'
        }
        $inMaml = foreach ($node in $entry.parameters.parameter) {
            @(
                "-$($node.name)"
                $node.type.name
                $node.position
                $node.required -eq 'true'
                $node.pipelineInput -ne 'false'
                $node.globbing
                $node.aliases -replace '^none$'
                $node.parameterValueGroup.parameterValue.InnerText | Where-Object { $_ }
                Get-Words $node.description.para
            ) -join '|'
        }
        Assert-Same $inMaml $onPage

        $inMaml = foreach ($item in $entry.syntax.syntaxItem) {
            $line = foreach ($node in $item.parameter) {
                $usage = $(if ($node.position -eq 'named') { "-$($node.name)" } else { "[-$($node.name)]" }) + $(if ($node.parameterValue) { " <$($node.parameterValue.InnerText)>" })
                if ($node.required -eq 'true') { $usage } else { "[$usage]" }
            }
            "$(Split-Syntax $line)"
        }
        Assert-Same $inMaml ($syntax.Values | ForEach-Object { "$(Split-Syntax $_)" })
    }

    It 'has the text and the examples of the page in the MAML' {
        Assert-Same (Get-Words $entry.details.description.para) (Get-PlainWords $page.SYNOPSIS)
        Assert-Same (Get-Words $entry.description.para) (Get-PlainWords $page.DESCRIPTION)
        $notes, $links = (Get-Words $entry.alertSet.alert.para) -split ' See also: - '
        Assert-Same $notes (Get-PlainWords $page.NOTES)
        Assert-Same (Get-Words ($entry.inputTypes.inputType | ForEach-Object { '###', $_.type.name, $_.description.para })) (Get-PlainWords $page.INPUTS)
        Assert-Same (Get-Words ($entry.returnValues.returnValue | ForEach-Object { '###', $_.type.name, $_.description.para })) (Get-PlainWords $page.OUTPUTS)
        Assert-Same (Get-Words ($entry.examples.example | ForEach-Object { '###', $_.title.Trim('- '), $_.introduction.para })) (Get-PlainWords $page.EXAMPLES)
        Assert-Same ($links -split ' - ' -replace ' \(docs/[\w-]+\.md in the repository\)$') ([regex]::Matches($page['RELATED LINKS'], '(?<=\[).+?(?=\])').Value)
    }

    It 'shows no Markdown, and offers no online help' {
        $shown = Get-Help $Name -Full | Out-String -Width 200
        $shown | Should -Match 'NOTES'

        # Inside double quotes, a backtick is PowerShell's escape character.
        $shown -split "`n" -replace '"[^"]*"' -match '`\S+`|`-|```|\]\(|\*\*\w|^\s*#+ ' | Should -BeNullOrEmpty
        Get-Help $Name | Out-String | Should -Not -Match '-Online'
    }

    It 'shows its examples at 80 columns without wrapping a line' {
        $shown = Get-Help $Name -Examples | Get-View -Width 80
        $page.EXAMPLES -replace $inlineCode, '$1$2$3' -split "`n" | Where-Object { $_ -and $_ -notmatch '^(```|###)' -and "    $_" -cnotin $shown } | Should -BeNullOrEmpty
    }
}

Describe 'The examples' {
    BeforeAll {
        # Runs code in a folder of its own that holds a copy of the samples, and gives what it shows.
        function Invoke-Example($Code, $From) {
            $folder = (New-Item -ItemType Directory -Path "$TestDrive/$([guid]::NewGuid())/docs").Parent.FullName
            Copy-Item -LiteralPath "$root/docs/samples" -Destination "$folder/docs" -Recurse
            Push-Location -LiteralPath "$folder/$From"
            try {
                $ErrorActionPreference = $WarningPreference = 'Stop'
                & ([scriptblock]::Create($Code)) | Get-View -Width 120
            } finally {
                Pop-Location
            }
        }

        # The documents show paths with forward slashes.
        function Assert-Output($Actual, $Shown) {
            Assert-Same ($Actual -replace '\\', '/') ($Shown -replace '\\', '/' -split "`n" -ne '')
        }
    }

    It 'gives the output shown at <Document>:<Line>' -ForEach $examples {
        Assert-Output (Invoke-Example $Code 'docs/samples') $Shown
    }

    It 'gives the output shown for the first command of the README' {
        $first = [regex]::Match([IO.File]::ReadAllText("$root/README.md"), '(?s)-Command "\./build\.ps1; Import-Module \./StringMatch\.psd1; (.+?)"\n.*?```Output\n(.*?)```')
        Assert-Output (Invoke-Example $first.Groups[1].Value '.') $first.Groups[2].Value
    }
}
